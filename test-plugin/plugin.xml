<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="fresh" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.adaptiveplanewave.knime.tests.real.engine.FreshKnime"/>
    </application>
  </extension>
  <extension point="org.knime.filehandling.core.MountPointFileSystemAccess">
    <MountPointFileSystemAccess MountPointFileSystemAccess="org.adaptiveplanewave.knime.tests.real.engine.Workspace"/>
  </extension>
</plugin>
