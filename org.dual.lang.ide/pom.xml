<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dual</groupId>
    <artifactId>org.dual.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.dual.lang.ide</artifactId>
  <description>Editor services and the language server</description>

  <dependencies>
    <dependency>
      <groupId>org.dual</groupId>
      <artifactId>org.dual.lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.24.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.24.0</version>
    </dependency>
    <!-- Lays out reduction graphs. -->
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.10.0</version>
    </dependency>
  </dependencies>
</project>
