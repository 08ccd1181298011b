<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="anchorTune"
        title="%title"
        icon="icons/anchor.svg"
        class="org.blocksmith.tune.anchor.AnchorTune"
        view="org.blocksmith.tune.anchor.AnchorView"
        recognizedBy="anchor"
        configKeys=""
        order="50"/>
  </extension>
</plugin>
