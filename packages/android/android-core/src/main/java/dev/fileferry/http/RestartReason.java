package dev.fileferry.http;

/** Why bytes already moved were thrown away. */
public enum RestartReason {
  CHANGED("changed"),
  UNPROVEN("unproven"),
  NO_RANGES("no-ranges"),
  DAMAGED("damaged");

  final String wireName;

  RestartReason(String wireName) {
    this.wireName = wireName;
  }
}
