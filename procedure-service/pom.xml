<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shorewatch</groupId>
    <artifactId>shorewatch</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>procedure-service</artifactId>
  <description>Calls and operator actions to incidents, timers and outgoing calls.</description>

  <dependencies>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
