<?xml version="1.0" encoding="utf-8"?>
<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    app:title="Settings">

    <PreferenceCategory app:title="Appearance">
        <ListPreference
            app:key="theme"
            app:title="Theme"
            app:entries="@array/theme_labels"
            app:entryValues="@array/theme_values"
            app:defaultValue="system" />
    </PreferenceCategory>

    <PreferenceCategory app:title="Downloads">
        <SwitchPreferenceCompat
            app:key="limit_speed"
            app:title="Limit the speed"
            app:summaryOn="All downloads share the limit below."
            app:summaryOff="Downloads go as fast as the server sends."
            app:defaultValue="false" />
        <SeekBarPreference
            app:key="speed_limit"
            app:title="Speed limit"
            app:summary="In KiB a second."
            app:dependency="limit_speed"
            app:min="100"
            android:max="10000"
            app:seekBarIncrement="100"
            app:showSeekBarValue="true"
            app:defaultValue="500" />
    </PreferenceCategory>

    <PreferenceCategory app:title="Gallery">
        <SeekBarPreference
            app:key="gallery_count"
            app:title="Number of pictures"
            app:min="1"
            android:max="50"
            app:showSeekBarValue="true"
            app:defaultValue="10" />
        <EditTextPreference
            app:key="gallery_api"
            app:title="Picture API"
            app:summary="An address that lists picture URLs under “message”. {count} stands for the number above. Leave it empty for the samples."
            android:inputType="textUri" />
        <SwitchPreferenceCompat
            app:key="offline"
            app:title="Work offline"
            app:summaryOn="The gallery shows what is stored, and favourites wait."
            app:summaryOff="The gallery uses the network."
            app:defaultValue="false" />
    </PreferenceCategory>

    <PreferenceCategory app:title="Sharing">
        <ListPreference
            app:key="link_life"
            app:title="New links expire"
            app:entries="@array/link_life_labels"
            app:entryValues="@array/link_life_minutes"
            app:defaultValue="60" />
        <SwitchPreferenceCompat
            app:key="lan"
            app:title="Open links to my network"
            app:summaryOn="Anyone on your network who has a link can use it. Links are plain HTTP."
            app:summaryOff="Links work on this computer only."
            app:defaultValue="false" />

        <PreferenceScreen
            app:key="nearby_screen"
            app:title="Nearby devices"
            app:summary="Visibility, name and PIN.">
            <SwitchPreferenceCompat
                app:key="nearby"
                app:title="Visible to nearby devices"
                app:summaryOn="Devices on your network can see this one and offer it files."
                app:summaryOff="Nothing is announced and nothing can be received."
                app:defaultValue="false" />
            <EditTextPreference
                app:key="nearby_name"
                app:title="Device name"
                app:summary="What other devices call this one."
                app:defaultValue="fileferry" />
            <EditTextPreference
                app:key="nearby_pin"
                app:title="PIN"
                app:summary="Senders must give it before you are asked. Leave it empty for none."
                android:inputType="numberPassword" />
        </PreferenceScreen>
    </PreferenceCategory>
</PreferenceScreen>
