package dev.fileferry.download;

/** Why bytes already fetched were thrown away. */
enum RestartReason {
  CHANGED("changed"),
  UNPROVEN("unproven"),
  NO_RANGES("no-ranges"),
  DAMAGED("damaged");

  final String wireName;

  RestartReason(String wireName) {
    this.wireName = wireName;
  }
}
