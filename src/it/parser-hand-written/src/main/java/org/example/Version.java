package org.example;

/** It drifts from its grammar: parseInt also takes a sign. */
public final class Version {
  public Version(String text) {
    System.out.println("noise from the parser");
    String[] parts = text.split("\\.", -1);
    if (parts.length != 2 || parts[0].length() > 3 || parts[1].length() > 3) {
      throw new IllegalArgumentException("not two short numbers");
    }
    if (Integer.parseInt(parts[0]) + Integer.parseInt(parts[1]) == 0) {
      throw new IllegalArgumentException("zero is no version");
    }
  }
}
