<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="alignment"
        title="%title"
        icon="icons/left.svg"
        class="org.blocksmith.tune.alignment.AlignmentTune"
        recognizedBy="alignment"
        configKeys=""
        order="20"/>
  </extension>
</plugin>
