<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.adaptiveplanewave.feature" version="0.0.0">
    <category name="org.adaptiveplanewave"/>
  </feature>
  <category-def name="org.adaptiveplanewave" label="Adaptive Planewave">
    <description>Eigenvalues and band structures of periodic Schrödinger operators.</description>
  </category-def>
</site>
