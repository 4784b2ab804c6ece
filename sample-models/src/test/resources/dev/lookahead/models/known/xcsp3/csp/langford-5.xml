<instance format="XCSP3" type="CSP">
  <!-- Langford pairings exist only for 4k or 4k + 3 pairs, so not for five. -->
  <variables>
    <array id="x" size="[5][2]">1..10</array>
  </variables>
  <constraints>
    <allDifferent>x[][]</allDifferent>
    <group>
      <intension>eq(%1,add(%0,%2))</intension>
      <args>x[0][] 2</args>
      <args>x[1][] 3</args>
      <args>x[2][] 4</args>
      <args>x[3][] 5</args>
      <args>x[4][] 6</args>
    </group>
  </constraints>
</instance>
