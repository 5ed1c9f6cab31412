<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shorewatch</groupId>
    <artifactId>shorewatch</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>launcher</artifactId>
  <description>The shorewatch command.</description>

  <dependencies>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>embedded</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>receiver-edge</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>decoder-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>procedure-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>navtex-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>alert-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>web-dashboard</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shorewatch</groupId>
      <artifactId>simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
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
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
