<?xml version="1.0" encoding="utf-8"?>
<!-- What every app can read once the public provider is declared. An app's own file of this name replaces it. -->
<paths>
  <files-path name="public" path="public" />
</paths>
