<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool name="faulty" title="Faulty" class="org.blocksmith.fixtures.FaultyTool"
        view="org.blocksmith.fixtures.FaultyView"/>
    <blockTool name="steps" title="Steps" class="org.blocksmith.fixtures.StepsTool"/>
    <blockTool name="box" title="Box" class="org.blocksmith.fixtures.BoxTool">
      <children path="front"/>
      <children path="back.pages[]"/>
    </blockTool>
    <blockTool name="matrix" title="Matrix" class="org.blocksmith.fixtures.MatrixTool"/>
    <blockTool name="markup" title="Markup" class="org.blocksmith.fixtures.MarkupTool" css="markup.css"/>
  </extension>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool name="face" title="Typeface" tags="font" class="org.blocksmith.fixtures.FaceMark"/>
  </extension>
  <extension point="org.blocksmith.tools.decorator">
    <decorator name="scripted" title="Scripted" class="org.blocksmith.fixtures.ScriptedProvider"/>
  </extension>
  <extension point="org.blocksmith.tools.suggester">
    <suggester name="scriptedPeople" title="Scripted people" triggers="@@" class="org.blocksmith.fixtures.ScriptedProvider"/>
  </extension>
  <extension point="org.blocksmith.formats.format">
    <format name="lines" label="Lines" extensions="lines" reader="org.blocksmith.fixtures.LinesFormat" writer="org.blocksmith.fixtures.LinesFormat">
      <option name="end" label="End" choices="Dot Line"/>
    </format>
  </extension>
</plugin>
