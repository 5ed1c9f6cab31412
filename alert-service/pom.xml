<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shorewatch</groupId>
    <artifactId>shorewatch</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>alert-service</artifactId>
  <description>Raises, escalates and delivers alarms; watches the watch.</description>

  <dependencies>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-mail</artifactId>
    </dependency>
    <dependency>
      <groupId>com.icegreen</groupId>
      <artifactId>greenmail</artifactId>
      <version>2.1.3</version>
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
