<qgis version="3.22.0" labelsEnabled="0">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.75">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0">
          <item value="1e-8" color="#ffffff" alpha="0" label="≤ 10⁻⁸"/>
          <item value="1e-7" color="#fff3c4" alpha="255" label="10⁻⁸ – 10⁻⁷"/>
          <item value="1e-6" color="#fed976" alpha="255" label="10⁻⁷ – 10⁻⁶"/>
          <item value="1e-5" color="#fd9d43" alpha="255" label="10⁻⁶ – 10⁻⁵"/>
          <item value="1e-4" color="#f03b20" alpha="255" label="10⁻⁵ – 10⁻⁴"/>
          <item value="1e-3" color="#a50026" alpha="255" label="10⁻⁴ – 10⁻³"/>
          <item value="inf" color="#4d0019" alpha="255" label="&gt; 10⁻³"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>6</blendMode>
</qgis>
