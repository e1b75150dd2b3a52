<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <float name="at" value="1.7000001E9" />
    <string name="__fileferry_exact__.at">1:1700000123.5</string>
    <long name="seen" value="1700000123456" />
    <string name="__fileferry_exact__.seen">1:1700000123456</string>
</map>
