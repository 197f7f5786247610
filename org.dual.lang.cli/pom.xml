<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dual</groupId>
    <artifactId>org.dual.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.dual.lang.cli</artifactId>
  <description>The dual command</description>

  <dependencies>
    <dependency>
      <groupId>org.dual</groupId>
      <artifactId>org.dual.lang.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>3.30.6</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>3.30.6</version>
    </dependency>
  </dependencies>
</project>
