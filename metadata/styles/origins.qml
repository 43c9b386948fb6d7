<qgis version="3.22.0" labelsEnabled="0">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.75">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0">
          <item value="1e-12" color="#ffffff" alpha="0" label="≤ 10⁻¹²"/>
          <item value="1e-11" color="#efedf5" alpha="255" label="10⁻¹² – 10⁻¹¹"/>
          <item value="1e-10" color="#bcbddc" alpha="255" label="10⁻¹¹ – 10⁻¹⁰"/>
          <item value="1e-9" color="#9e9ac8" alpha="255" label="10⁻¹⁰ – 10⁻⁹"/>
          <item value="1e-8" color="#756bb1" alpha="255" label="10⁻⁹ – 10⁻⁸"/>
          <item value="1e-7" color="#54278f" alpha="255" label="10⁻⁸ – 10⁻⁷"/>
          <item value="inf" color="#2d004b" alpha="255" label="&gt; 10⁻⁷"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>6</blendMode>
</qgis>
