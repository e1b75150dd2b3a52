<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string-array name="theme_labels">
        <item>Same as the system</item>
        <item>Light</item>
        <item>Dark</item>
    </string-array>
    <string-array name="theme_values">
        <item>system</item>
        <item>light</item>
        <item>dark</item>
    </string-array>

    <string-array name="link_life_labels">
        <item>In 10 minutes</item>
        <item>In 1 hour</item>
        <item>In 1 day</item>
        <item>In 1 week</item>
        <item>Never</item>
    </string-array>
    <string-array name="link_life_minutes">
        <item>10</item>
        <item>60</item>
        <item>1440</item>
        <item>10080</item>
        <item>0</item>
    </string-array>
</resources>
