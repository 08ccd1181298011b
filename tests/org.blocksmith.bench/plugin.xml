<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.blocksmith.bench.Benchmark"/>
  </extension>
  <extension id="empty" point="org.eclipse.core.runtime.applications">
    <application><run class="org.blocksmith.bench.EmptyWorkbench"/></application>
  </extension>
  <extension id="review" point="org.eclipse.core.runtime.applications">
    <application><run class="org.blocksmith.bench.ReviewTimes"/></application>
  </extension>
</plugin>
