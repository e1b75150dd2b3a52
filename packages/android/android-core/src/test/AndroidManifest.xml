<?xml version="1.0" encoding="utf-8"?>
<!-- The app that the tests run in: the build fills in the core's manifest, and the rest is what apps opt in to. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="${applicationId}">
  <uses-sdk android:minSdkVersion="24" android:targetSdkVersion="35" />

  ${coreManifest}

  <uses-permission android:name="android.permission.WRITE_EXTERNAL_STORAGE" android:maxSdkVersion="28" />
  <uses-permission android:name="android.permission.REQUEST_INSTALL_PACKAGES" />
  <uses-permission android:name="android.permission.NFC" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.RUN_USER_INITIATED_JOBS" />
  <uses-permission android:name="android.permission.WAKE_LOCK" />

  <application android:name="dev.fileferry.device.RecordingApplication">
    ${coreApplication}

    <provider
      android:name="dev.fileferry.provider.PublicFileProvider"
      android:authorities="${applicationId}.fileferry.public"
      android:exported="true">
      <meta-data
        android:name="de.cketti.fileprovider.PUBLIC_FILE_PROVIDER_PATHS"
        android:resource="@xml/fileferry_public_paths" />
    </provider>
    <activity
      android:name="dev.fileferry.incoming.ReceiveActivity"
      android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|uiMode"
      android:excludeFromRecents="true"
      android:exported="true"
      android:taskAffinity=""
      android:theme="@android:style/Theme.Translucent.NoTitleBar">
      <intent-filter>
        <action android:name="android.intent.action.SEND" />
        <action android:name="android.intent.action.SEND_MULTIPLE" />
        <action android:name="android.intent.action.VIEW" />
        <action android:name="android.intent.action.PICK" />
        <action android:name="android.intent.action.GET_CONTENT" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.OPENABLE" />
        <data android:mimeType="*/*" />
      </intent-filter>
    </activity>
    <service
      android:name="dev.fileferry.transfers.TransferJob"
      android:exported="false"
      android:permission="android.permission.BIND_JOB_SERVICE" />
    <service
      android:name="dev.fileferry.transfers.TransferService"
      android:exported="false"
      android:foregroundServiceType="dataSync" />

    <!-- Stands for the host's own screen. -->
    <activity android:name="android.app.Activity" android:exported="true" android:launchMode="singleTask">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
