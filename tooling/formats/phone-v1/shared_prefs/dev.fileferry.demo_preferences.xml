<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <boolean name="offline" value="false" />
    <string name="theme">dark</string>
    <int name="gallery_count" value="10" />
</map>
