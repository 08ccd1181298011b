<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="blockTool" name="%point.blockTool" schema="schema/blockTool.exsd"/>
  <extension-point id="inlineTool" name="%point.inlineTool" schema="schema/inlineTool.exsd"/>
  <extension-point id="tune" name="%point.tune" schema="schema/tune.exsd"/>
  <extension-point id="decorator" name="%point.decorator" schema="schema/decorator.exsd"/>
  <extension-point id="suggester" name="%point.suggester" schema="schema/suggester.exsd"/>
</plugin>
