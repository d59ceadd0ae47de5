<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.knime.core" version="0.0.0"/>
  <bundle id="org.knime.core.ui" version="0.0.0"/>
  <bundle id="org.eclipse.core.runtime" version="0.0.0"/>
</site>
