server.port: 8082
spring.http.codecs.max-in-memory-size: 16MB # The largest register or chart of areas.
