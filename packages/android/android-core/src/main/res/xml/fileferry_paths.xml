<?xml version="1.0" encoding="utf-8"?>
<!-- What the private provider may hand out, one grant at a time. An app's own file of this name replaces it. -->
<paths>
  <files-path name="files" path="." />
  <cache-path name="cache" path="." />
  <external-files-path name="external-files" path="." />
  <external-cache-path name="external-cache" path="." />
  <external-media-path name="external-media" path="." />
</paths>
