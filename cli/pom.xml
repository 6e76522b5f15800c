<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.baryon</groupId><artifactId>baryon</artifactId><version>0.1.0</version></parent>
  <artifactId>baryon-cli</artifactId>
  <description>Commands, wording and progress. No logic.</description>

  <dependencies>
    <dependency><groupId>org.baryon</groupId><artifactId>baryon-core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest><mainClass>baryon.cli.Main</mainClass></manifest>
            <manifestEntries>
              <Implementation-Version>${project.version}</Implementation-Version>
              <Class-Path>core.jar resolver.jar libraries.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <dependencies>
        <dependency>
          <groupId>org.baryon</groupId><artifactId>baryon-core</artifactId><version>${project.version}</version>
          <type>test-jar</type><scope>test</scope>
        </dependency>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
