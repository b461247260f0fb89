services:
  postgis:
    image: postgis/postgis:15-3.3
    user: postgres
    environment:
      POSTGRES_DB: adutora
      POSTGRES_USER: adutora
      POSTGRES_PASSWORD: ${ADUTORA_DATABASE_PASSWORD:?Set it to a long random text, in the environment or in .env}
    networks: [database]
    volumes: ["postgis:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "adutora"]
      interval: 5s
      retries: 30
    restart: unless-stopped

  adutora:
    build: .
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgis/adutora
      SPRING_DATASOURCE_USERNAME: adutora
      SPRING_DATASOURCE_PASSWORD: ${ADUTORA_DATABASE_PASSWORD:?Set it to a long random text, in the environment or in .env}
      ADUTORA_ADMINKEY: ${ADUTORA_ADMINKEY:?Set it to a long random text, in the environment or in .env}
    networks: [default, database]
    # Keys must not cross a network in the clear, so this is for a proxy with TLS on the same machine.
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      postgis:
        condition: service_healthy
    stop_grace_period: 60s
    restart: unless-stopped

networks:
  database:
    internal: true

volumes:
  postgis:
