<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.baryon</groupId><artifactId>baryon</artifactId><version>0.1.0</version></parent>
  <artifactId>baryon-core</artifactId>
  <description>Everything that Baryon does. Prints nothing.</description>

  <dependencies>
    <dependency><groupId>org.baryon</groupId><artifactId>baryon-resolver</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId><version>2.5</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>org.eclipse.jgit</groupId><artifactId>org.eclipse.jgit</artifactId><version>${jgit.version}</version></dependency>
    <dependency><groupId>org.eclipse.jgit</groupId><artifactId>org.eclipse.jgit.ssh.apache</artifactId><version>${jgit.version}</version></dependency>
    <!-- Apache sshd needs this for Ed25519, the kind of key that ssh-keygen makes by default. -->
    <dependency><groupId>net.i2p.crypto</groupId><artifactId>eddsa</artifactId><version>0.3.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.httpcomponents.client5</groupId><artifactId>httpclient5</artifactId><version>5.6.4</version></dependency>
    <dependency>
      <groupId>org.apache.maven.resolver</groupId><artifactId>maven-resolver-supplier-mvn3</artifactId><version>2.0.25</version>
      <!-- Its requests go through Baryon's one HTTP client, and nothing here needs injection. -->
      <exclusions>
        <exclusion><groupId>org.apache.maven.resolver</groupId><artifactId>maven-resolver-transport-apache</artifactId></exclusion>
        <exclusion><groupId>org.apache.maven.resolver</groupId><artifactId>maven-resolver-transport-file</artifactId></exclusion>
        <exclusion><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>runtime</scope></dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals><goal>test-jar</goal></goals>
                <configuration><includes><include>baryon/core/testing/**</include></includes></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
