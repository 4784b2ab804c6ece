<instance format="XCSP3" type="COP">
  <!-- The shortest Golomb ruler with six marks is 0 1 4 10 12 17. -->
  <variables>
    <array id="x" size="[6]">0..24</array>
  </variables>
  <constraints>
    <ordered><list>x[]</list><operator>lt</operator></ordered>
    <allDifferent>
      sub(x[1],x[0]) sub(x[2],x[0]) sub(x[3],x[0]) sub(x[4],x[0]) sub(x[5],x[0])
      sub(x[2],x[1]) sub(x[3],x[1]) sub(x[4],x[1]) sub(x[5],x[1])
      sub(x[3],x[2]) sub(x[4],x[2]) sub(x[5],x[2])
      sub(x[4],x[3]) sub(x[5],x[3])
      sub(x[5],x[4])
    </allDifferent>
  </constraints>
  <objectives>
    <minimize>x[5]</minimize>
  </objectives>
</instance>
