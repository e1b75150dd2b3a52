<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <string name="theme">dark</string>
    <boolean name="limit_speed" value="false" />
    <int name="speed_limit" value="500" />
    <int name="gallery_count" value="2" />
    <boolean name="offline" value="true" />
    <string name="link_life">60</string>
    <boolean name="lan" value="false" />
    <boolean name="nearby" value="false" />
    <string name="nearby_name">fileferry</string>
</map>
