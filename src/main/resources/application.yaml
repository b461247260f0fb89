adutora:
  data-dir: data
  demo: true
  workers: 2
  max-upload-size: 4GB
  max-collection-size: 32MB
  max-dem-cells: 1000000000
  cors-origins: ""

server:
  address: 127.0.0.1
  compression:
    enabled: true
    mime-types: application/json, application/geo+json, text/csv, text/html, text/css, text/javascript
  tomcat:
    # A client that is still sending must be able to read the refusal.
    max-swallow-size: 256MB

spring:
  application.name: adutora
  main.banner-mode: "off"
  # The page's modules must all be of one release, so browsers ask whether each has changed.
  web.resources.cache.cachecontrol.no-cache: true
  flyway:
    locations: classpath:db
    # A database that is ready for PostGIS already holds the extension's own table.
    baseline-on-migrate: true
    baseline-version: 0
  jpa:
    open-in-view: false
    hibernate.ddl-auto: none
    properties.hibernate.jdbc.batch_size: 500
  # Files arrive as raw bodies under any content type, so nothing may parse them as forms.
  mvc.formcontent.filter.enabled: false
  servlet.multipart.enabled: false

db-scheduler:
  threads: ${adutora.workers}
  delay-startup-until-context-ready: true
  polling-interval: 1s
  heartbeat-interval: 5s
  missed-heartbeats-limit: 4
  shutdown-max-wait: 20s

springdoc:
  # QGIS and most client generators read 3.0 and not 3.1.
  api-docs.version: openapi_3_0
  writer-with-order-by-keys: true
  paths-to-match: /api/**
  override-with-generic-response: false
  default-produces-media-type: application/json

logging.level:
  root: warn
  io.adutora: info
  # These warn of things that the service reports itself, or that need no action.
  org.apache.sis: error
  io.adutora.formats.raster: error
  org.hibernate.orm.jdbc.error: error
  org.flywaydb.core.internal.database.base: error
  org.springdoc.core.events: error
  com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization.utc_warning: error
