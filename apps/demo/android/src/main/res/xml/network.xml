<?xml version="1.0" encoding="utf-8"?>
<network-security-config>
  <!-- Cleartext, because the links of "fileferry share" on a home network are plain HTTP. -->
  <base-config cleartextTrafficPermitted="true">
    <trust-anchors>
      <certificates src="system" />
      <!-- Android 7.0 lacks it. The build takes it from Node's roots. -->
      <certificates src="@raw/lets_encrypt" />
    </trust-anchors>
  </base-config>
</network-security-config>
