<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <string name="at">1700000123.5</string>
    <string name="data">[&quot;b&quot;,{&quot;a&quot;:&quot;&lt;é&gt;&quot;},&quot;b&quot;]</string>
</map>
