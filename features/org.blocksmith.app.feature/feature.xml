<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.app.feature" label="Blocksmith Application" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>The stand-alone workbench and the command line.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <requires>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.apache.batik.i18n"/>
    <import plugin="org.apache.batik.util"/>
    <import plugin="org.apache.batik.constants"/>
    <import plugin="org.apache.xmlgraphics"/>
    <import plugin="org.eclipse.swt.svg"/>
    <import plugin="org.eclipse.ui.net"/>
    <import plugin="org.eclipse.ui.themes"/>
    <import plugin="org.eclipse.osgi.compatibility.state"/>
    <import plugin="org.eclipse.equinox.launcher"/>
    <import plugin="org.eclipse.equinox.event"/>
    <import plugin="org.eclipse.equinox.simpleconfigurator"/>
    <import plugin="org.eclipse.equinox.simpleconfigurator.manipulator"/>
    <import plugin="org.eclipse.equinox.frameworkadmin.equinox"/>
    <import plugin="org.eclipse.equinox.p2.ui.sdk"/>
    <import plugin="org.eclipse.equinox.p2.director.app"/>
    <import plugin="org.eclipse.equinox.p2.touchpoint.eclipse"/>
    <import plugin="org.eclipse.equinox.p2.touchpoint.natives"/>
    <import plugin="org.eclipse.equinox.p2.transport.ecf"/>
    <import plugin="org.eclipse.equinox.p2.updatesite"/>
    <import plugin="org.eclipse.equinox.p2.artifact.repository"/>
    <import plugin="org.eclipse.equinox.p2.metadata.repository"/>
  </requires>
  <plugin id="org.blocksmith.app" version="0.0.0"/>
  <plugin id="org.blocksmith.cli" version="0.0.0"/>
  <!-- These make each system's own controls follow the dark theme, and give macOS its application and window menus. -->
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" ws="win32"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" ws="cocoa"/>
  <plugin id="org.eclipse.ui.cocoa" version="0.0.0" ws="cocoa"/>
</feature>
