services:
  postgis:
    image: postgis/postgis:15-3.3
    user: postgres
    environment:
      POSTGRES_DB: adutora
      POSTGRES_USER: adutora
      # No password: it has no published port, and only the service shares its network.
      POSTGRES_HOST_AUTH_METHOD: trust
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
    networks: [default, database]
    # The service has no authentication, so it is published on loopback alone.
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      postgis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

networks:
  database:
    internal: true

volumes:
  postgis:
