<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Worksheet ss:Name="Células">
  <Table>
   <Row><Cell><Data ss:Type="String">id</Data></Cell><Cell><Data ss:Type="String">value</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">whole</Data></Cell><Cell><Data ss:Type="Number">10351</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">date</Data></Cell><Cell><Data ss:Type="DateTime">2024-07-01T00:00:00.000</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">commented</Data></Cell><Cell><Comment><ss:Data>99</ss:Data></Comment><Data ss:Type="String">7</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">product</Data></Cell><Cell ss:Formula="=R[-3]C*2"><Data ss:Type="Number">20702</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">zero</Data></Cell><Cell ss:Formula="=R[-4]C-10351"><Data ss:Type="Number">0</Data></Cell></Row>
  </Table>
 </Worksheet>
 <Worksheet ss:Name="Merged">
  <Table>
   <Row><Cell><Data ss:Type="String">from</Data></Cell><Cell><Data ss:Type="String">to</Data></Cell><Cell><Data ss:Type="String">a</Data></Cell><Cell><Data ss:Type="String">b</Data></Cell></Row>
   <Row><Cell ss:MergeDown="2"><Data ss:Type="String">S</Data></Cell><Cell><Data ss:Type="String">A</Data></Cell><Cell ss:MergeDown="1"><Data ss:Type="Number">10</Data></Cell><Cell><Data ss:Type="Number">1</Data></Cell></Row>
   <Row><Cell ss:Index="2"><Data ss:Type="String">B</Data></Cell><Cell ss:Index="4"><Data ss:Type="Number">2</Data></Cell></Row>
   <Row><Cell ss:Index="2"><Data ss:Type="String">C</Data></Cell><Cell ss:MergeAcross="1"><Data ss:Type="Number">30</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">T</Data></Cell><Cell><Data ss:Type="String">D</Data></Cell><Cell><Data ss:Type="Number">4</Data></Cell><Cell><Data ss:Type="Number">4</Data></Cell></Row>
  </Table>
 </Worksheet>
</Workbook>
