<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <atom
        name="inlinePicture"
        title="%title"
        icon="icons/picture.svg"
        class="org.blocksmith.inline.picture.InlinePicture"
        view="org.blocksmith.inline.picture.InlinePictureView"
        tags="img"
        toolbar="false"
        keywords="%keywords"
        css="picture.css"
        configKeys=""
        formats="markdown"
        order="120"/>
  </extension>
</plugin>
