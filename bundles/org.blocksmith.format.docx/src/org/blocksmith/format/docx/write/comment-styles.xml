<w:style w:type="character" w:styleId="CommentReference">
  <w:name w:val="annotation reference"/><w:basedOn w:val="DefaultParagraphFont"/>
  <w:rPr><w:sz w:val="16"/><w:szCs w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="CommentText">
  <w:name w:val="annotation text"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/></w:pPr>
  <w:rPr><w:sz w:val="20"/><w:szCs w:val="20"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="CommentOnBlock">
  <w:name w:val="Comment on Block"/><w:basedOn w:val="CommentText"/><w:semiHidden/>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="CommentSubjectLine">
  <w:name w:val="Comment Subject Line"/><w:basedOn w:val="CommentText"/><w:next w:val="CommentText"/><w:semiHidden/>
  <w:rPr><w:color w:val="656D76"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="CommentDeletedLine">
  <w:name w:val="Comment Deleted Line"/><w:basedOn w:val="CommentSubjectLine"/><w:next w:val="CommentText"/><w:semiHidden/>
</w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="CommentQuotation">
  <w:name w:val="Comment Quotation"/><w:basedOn w:val="DefaultParagraphFont"/><w:semiHidden/>
  <w:rPr><w:i/><w:iCs/></w:rPr>
</w:style>
