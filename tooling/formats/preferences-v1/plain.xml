<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <int name="__fileferry_version__" value="2" />
    <boolean name="on" value="true" />
    <int name="count" value="-3" />
    <long name="id" value="9223372036854775807" />
    <float name="ratio" value="0.1" />
    <string name="name">Zoë &lt;🚢&gt;&#10;</string>
    <set name="tags">
        <string>a</string>
        <string>b</string>
    </set>
</map>
