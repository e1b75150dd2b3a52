<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <string name="verdicts">{&quot;The Gradle build passes, debug and minified release, and getAppInfo() answers.&quot;:&quot;skipped&quot;}</string>
    <string name="contracts">[{&quot;name&quot;:&quot;SharedPreferences&quot;,&quot;total&quot;:13,&quot;passed&quot;:13,&quot;failures&quot;:[]},{&quot;name&quot;:&quot;SQLite&quot;,&quot;total&quot;:23,&quot;passed&quot;:23,&quot;failures&quot;:[]},{&quot;name&quot;:&quot;Files&quot;,&quot;total&quot;:11,&quot;passed&quot;:11,&quot;failures&quot;:[]},{&quot;name&quot;:&quot;Downloads&quot;,&quot;total&quot;:103,&quot;passed&quot;:103,&quot;failures&quot;:[]}]</string>
</map>
