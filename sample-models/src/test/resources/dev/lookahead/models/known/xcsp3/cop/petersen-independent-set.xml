<instance format="XCSP3" type="COP">
  <!-- The Petersen graph has independence number 4. -->
  <variables>
    <array id="x" size="[10]">0 1</array>
  </variables>
  <constraints>
    <group>
      <extension><list>%0 %1</list><conflicts>(1,1)</conflicts></extension>
      <args>x[0] x[1]</args><args>x[1] x[2]</args><args>x[2] x[3]</args>
      <args>x[3] x[4]</args><args>x[4] x[0]</args><args>x[0] x[5]</args>
      <args>x[1] x[6]</args><args>x[2] x[7]</args><args>x[3] x[8]</args>
      <args>x[4] x[9]</args><args>x[5] x[7]</args><args>x[6] x[8]</args>
      <args>x[7] x[9]</args><args>x[8] x[5]</args><args>x[9] x[6]</args>
    </group>
  </constraints>
  <objectives>
    <maximize type="sum">x[]</maximize>
  </objectives>
</instance>
