<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of Android's build tools that make an APK, so that no Android SDK is needed. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.fileferry</groupId>
  <artifactId>apk-tools</artifactId>
  <version>0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <!-- For R8, which it holds. -->
      <groupId>com.android.tools.build</groupId>
      <artifactId>builder</artifactId>
      <version>8.9.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.android.tools.build</groupId>
      <artifactId>manifest-merger</artifactId>
      <version>31.9.2</version>
    </dependency>
    <dependency>
      <groupId>com.android.tools.build</groupId>
      <artifactId>apksig</artifactId>
      <version>8.9.2</version>
    </dependency>
    <dependency>
      <groupId>com.android</groupId>
      <artifactId>zipflinger</artifactId>
      <version>8.9.2</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Where Google publishes them. The build turns to it when Maven's own repository lacks them. -->
      <id>google</id>
      <repositories>
        <repository>
          <id>google</id>
          <url>https://maven.google.com</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
