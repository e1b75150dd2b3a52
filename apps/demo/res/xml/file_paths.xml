<?xml version="1.0" encoding="utf-8"?>
<paths>
    <files-path name="downloads" path="Downloads/" />
    <files-path name="documents" path="Documents/" />
    <files-path name="pictures" path="Pictures/" />
    <files-path name="inbox" path="Inbox/" />
    <cache-path name="gallery" path="gallery/" />
</paths>
