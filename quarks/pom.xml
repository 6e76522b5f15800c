<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.baryon</groupId><artifactId>baryon</artifactId><version>0.1.0</version></parent>
  <artifactId>baryon-quarks</artifactId>
  <description>The bundled packages, and the step that publishes them into the bundled registry.</description>

  <dependencies>
    <dependency><groupId>org.baryon</groupId><artifactId>baryon-core</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundled-registry</id>
            <phase>package</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>baryon.quarks.BundledRegistry</mainClass>
              <arguments><argument>${project.basedir}</argument></arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
