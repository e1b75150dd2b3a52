<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="night">#071016</color>
  <style name="System" parent="android:Theme.Material.NoActionBar" />
</resources>
