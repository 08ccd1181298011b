<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool name="faulty" title="Faulty" class="org.blocksmith.fixtures.FaultyTool"
        view="org.blocksmith.fixtures.FaultyView"/>
  </extension>
</plugin>
