package dev.linecraft.cli;

/** A picocli command from another jar on the class path, found as a service. */
public interface ExtraCommand {}
