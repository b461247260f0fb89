FROM eclipse-temurin:17-jdk AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY db db
COPY api api
COPY src/main src/main
RUN ./mvnw -B -ntp -DskipTests package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 adutora && install -d -o adutora /data
COPY --from=build /build/target/adutora.jar /app/adutora.jar
USER 10001
WORKDIR /data
# Every interface of the container. So it starts only with credentials, such as ADUTORA_ADMINKEY.
ENV SERVER_ADDRESS=0.0.0.0 ADUTORA_DATADIR=/data
EXPOSE 8080
# Bash speaks HTTP itself, so the image needs no curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/app/adutora.jar"]
