package org.dual.lang.jvm.ir;

public record Binding(Var name, Value value) {}
