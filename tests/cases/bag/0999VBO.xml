<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: a shop that became a home with a shop in 2019, and an office in the same building. -->
<sl-bag-extract:bagStand
    xmlns:Objecten="www.kadaster.nl/schemas/lvbag/imbag/objecten/v20200601"
    xmlns:Objecten-ref="www.kadaster.nl/schemas/lvbag/imbag/objecten-ref/v20200601"
    xmlns:Historie="www.kadaster.nl/schemas/lvbag/imbag/historie/v20200601"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sl-bag-extract="http://www.kadaster.nl/schemas/lvbag/extract-deelbestand-lvc/v20200601"
    xmlns:sl="http://www.kadaster.nl/schemas/standlevering-generiek/1.0">
 <sl:standBestand>
  <sl:inhoud><sl:objectTypen><sl:objectType>VBO</sl:objectType></sl:objectTypen></sl:inhoud>
  <sl:stand><sl-bag-extract:bagObject><Objecten:Verblijfsobject>
   <Objecten:voorkomen><Historie:Voorkomen>
    <Historie:beginGeldigheid>2010-01-01</Historie:beginGeldigheid>
    <Historie:eindGeldigheid>2019-01-01</Historie:eindGeldigheid>
   </Historie:Voorkomen></Objecten:voorkomen>
   <Objecten:identificatie domein="NL.IMBAG.Verblijfsobject">0999010000000001</Objecten:identificatie>
   <Objecten:geometrie><Objecten:punt>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::28992" srsDimension="3"><gml:pos>156025 463005 0</gml:pos></gml:Point>
   </Objecten:punt></Objecten:geometrie>
   <Objecten:gebruiksdoel>winkelfunctie</Objecten:gebruiksdoel>
   <Objecten:status>Verblijfsobject in gebruik</Objecten:status>
   <Objecten:maaktDeelUitVan>
    <Objecten-ref:PandRef domein="NL.IMBAG.Pand">0999100000000001</Objecten-ref:PandRef>
   </Objecten:maaktDeelUitVan>
  </Objecten:Verblijfsobject></sl-bag-extract:bagObject></sl:stand>
  <sl:stand><sl-bag-extract:bagObject><Objecten:Verblijfsobject>
   <Objecten:voorkomen><Historie:Voorkomen>
    <Historie:beginGeldigheid>2019-01-01</Historie:beginGeldigheid>
   </Historie:Voorkomen></Objecten:voorkomen>
   <Objecten:identificatie domein="NL.IMBAG.Verblijfsobject">0999010000000001</Objecten:identificatie>
   <Objecten:geometrie><Objecten:punt>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::28992" srsDimension="3"><gml:pos>156025 463005 0</gml:pos></gml:Point>
   </Objecten:punt></Objecten:geometrie>
   <Objecten:gebruiksdoel>winkelfunctie</Objecten:gebruiksdoel>
   <Objecten:gebruiksdoel>woonfunctie</Objecten:gebruiksdoel>
   <Objecten:status>Verblijfsobject in gebruik</Objecten:status>
   <Objecten:maaktDeelUitVan>
    <Objecten-ref:PandRef domein="NL.IMBAG.Pand">0999100000000001</Objecten-ref:PandRef>
   </Objecten:maaktDeelUitVan>
  </Objecten:Verblijfsobject></sl-bag-extract:bagObject></sl:stand>
  <sl:stand><sl-bag-extract:bagObject><Objecten:Verblijfsobject>
   <Objecten:voorkomen><Historie:Voorkomen>
    <Historie:beginGeldigheid>2010-01-01</Historie:beginGeldigheid>
   </Historie:Voorkomen></Objecten:voorkomen>
   <Objecten:identificatie domein="NL.IMBAG.Verblijfsobject">0999010000000002</Objecten:identificatie>
   <Objecten:geometrie><Objecten:punt>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::28992" srsDimension="3"><gml:pos>156025 463005 0</gml:pos></gml:Point>
   </Objecten:punt></Objecten:geometrie>
   <Objecten:gebruiksdoel>kantoorfunctie</Objecten:gebruiksdoel>
   <Objecten:status>Verblijfsobject in gebruik</Objecten:status>
   <Objecten:maaktDeelUitVan>
    <Objecten-ref:PandRef domein="NL.IMBAG.Pand">0999100000000001</Objecten-ref:PandRef>
   </Objecten:maaktDeelUitVan>
  </Objecten:Verblijfsobject></sl-bag-extract:bagObject></sl:stand>
 </sl:standBestand>
</sl-bag-extract:bagStand>
