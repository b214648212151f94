/** The properties that each entity of the RichFaces 3 DTD stands for. `&name` is another entity. */
const GROUPS: Record<string, string> = {
  ajax_component_attributes:
    'ajaxSingle bypassUpdates limitToList reRender process status eventsQueue requestDelay oncomplete onbeforedomupdate focus data ignoreDupResponses timeout similarityGroupingId',
  ajax_dnd_attributes: 'tagName sid effectDepth effectDuration',
  ajax_output_attributes: 'ajaxRendered keepTransient',
  ajax_region_attributes: 'ajaxListener submitted submittedControlId selfRendered immediate',
  alt_location_attributes: 'javascriptLocation imageLocation styleLocation',
  content_component_attributes: 'contentStyle contentClass',
  display_value_only_attributes: 'displayValueOnly displayValueOnlyStyle displayValueOnlyStyleClass',
  doc_start: '',
  draggable_attributes: 'dragValue dragType dragIndicator ondragstart ondragend ondropover ondropout dragListener',
  dropzone_attributes: 'dropValue typeMapping acceptedTypes ondragenter ondragexit ondrop ondropend dropListener',
  ext_ajax_attributes: 'onSuccess onFailure onStart',
  ext_forceId_attribute: 'forceId forceIdIndex',
  extended_command_link_attributes:
    '&html_anchor_attributes &html_events &html_universal_attributes &ui_component_attributes action actionListener immediate value',
  extended_data_table_attributes:
    'preserveDataModel forceIdIndexFormula sortColumn sortAscending preserveSort renderedIfEmpty rowIndexVar rowCountVar previousRowDataVar rowOnClick rowOnDblClick rowOnMouseDown rowOnMouseUp rowOnMouseOver rowOnMouseMove rowOnMouseOut rowOnKeyPress rowOnKeyDown rowOnKeyUp rowId rowStyleClass rowStyle',
  header_component_attributes: 'headerStyle headerClass',
  html_anchor_attributes: 'accesskey charset coords hreflang rel rev shape tabindex type onblur onfocus target',
  html_button_attributes: '&html_control_attributes type',
  html_control_attributes: 'accesskey alt disabled size tabindex',
  html_control_events: 'onblur onfocus onchange',
  html_events:
    'onclick ondblclick onkeydown onkeypress onkeyup onmousedown onmousemove onmouseout onmouseover onmouseup',
  html_form_attributes: 'accept acceptCharset enctype onreset onsubmit target',
  html_img_attributes: 'align border hspace vspace',
  html_input_attributes: '&html_control_attributes align maxlength',
  html_input_checkbox_attributes: '&html_select_attributes accesskey alt onselect',
  html_input_events: '&html_control_events onselect',
  html_input_help_attributes: 'helpText selectText',
  html_input_radio_attributes: '&html_select_attributes accesskey alt onselect',
  html_label_attributes: 'accesskey onblur onfocus',
  html_select_attributes: '&html_control_events datafld datasrc dataformatas disabled tabindex readonly',
  html_style_attributes: 'style styleClass',
  html_table_attributes: 'align border bgcolor cellpadding cellspacing frame rules summary width',
  html_textarea_attributes: '&html_select_attributes accesskey cols onselect rows',
  html_universal_attributes: '&html_style_attributes dir lang title',
  spec_img_attributes: 'alt height ismap longdesc usemap width',
  spec_table_attributes: 'columnClasses footerClass headerClass rowClasses',
  standard_command_button_attributes:
    '&html_events &html_universal_attributes &html_control_attributes &html_control_events &ui_component_attributes action actionListener immediate value onselect type image',
  standard_command_link_attributes:
    '&html_anchor_attributes &html_events &html_universal_attributes &ui_component_attributes action actionListener immediate value',
  standard_data_table_attributes:
    '&html_events &html_table_attributes &html_universal_attributes &spec_table_attributes &ui_component_attributes datafld datasrc dataformatas value var rows first',
  standard_input_text_attributes:
    '&html_events &ui_select_one_attributes &html_universal_attributes &html_control_attributes &html_control_events align maxlength onselect readonly',
  standard_input_textarea_attributes:
    '&html_textarea_attributes &html_events &ui_select_one_attributes &html_universal_attributes',
  standard_message_attributes:
    '&html_events &html_universal_attributes &ui_component_attributes for showSummary showDetail infoClass infoStyle warnClass warnStyle errorClass errorStyle fatalClass fatalStyle tooltip',
  standard_messages_attributes:
    '&html_events &html_universal_attributes &ui_component_attributes showSummary showDetail globalOnly infoClass infoStyle warnClass warnStyle errorClass errorStyle fatalClass fatalStyle layout tooltip',
  standard_output_label_attributes:
    '&html_events &ui_output_attributes &html_universal_attributes accesskey onblur onfocus for',
  standard_output_text_attributes: '&html_events &ui_output_attributes &html_universal_attributes escape',
  standard_panel_grid_attributes:
    '&html_events &html_table_attributes &html_universal_attributes &spec_table_attributes &ui_component_attributes datafld datasrc dataformatas columns',
  standard_panel_group_attributes:
    '&html_universal_attributes &ui_component_attributes onclick ondblclick onmousedown onmouseup onmouseover onmousemove onmouseout onkeypress onkeydown',
  standard_select_boolean_checkbox_attributes:
    '&ui_select_one_attributes &html_universal_attributes onclick ondblclick onmousedown onmouseup onmouseover onmousemove onmouseout onkeypress onkeydown',
  standard_select_many_checkbox_attributes:
    '&html_input_checkbox_attributes &html_events &ui_select_one_attributes &html_universal_attributes layout enabledClass disabledClass',
  standard_select_many_listbox_attributes:
    '&html_events &html_select_attributes &ui_select_one_attributes &html_universal_attributes size enabledClass disabledClass',
  standard_select_many_menu_attributes:
    '&html_events &html_select_attributes &ui_select_one_attributes &html_universal_attributes enabledClass disabledClass',
  standard_select_one_listbox_attributes:
    '&html_events &html_select_attributes &ui_select_one_attributes &html_universal_attributes size enabledClass disabledClass',
  standard_select_one_menu_attributes:
    '&html_events &html_select_attributes &ui_select_one_attributes &html_universal_attributes enabledClass disabledClass',
  standard_select_one_radio_attributes:
    '&html_input_checkbox_attributes &html_events &ui_select_one_attributes &html_universal_attributes layout border enabledClass disabledClass',
  ui_column_attributes: '',
  ui_command_attributes: '&ui_component_attributes action actionExpression actionListener immediate value',
  ui_component_attributes: 'id rendered binding',
  ui_data_attributes: 'first rows var rowIndex header footer',
  ui_for_attribute: 'for',
  ui_form_attributes: 'id rendered binding',
  ui_graphic_attributes: '&ui_component_attributes value',
  ui_input_attributes: '&ui_select_one_attributes requiredMessage validatorMessage converterMessage',
  ui_message_attributes: '&ui_component_attributes for showSummary showDetail',
  ui_messages_attributes: '&ui_component_attributes for showSummary showDetail globalOnly',
  ui_output_attributes: '&ui_component_attributes value converter',
  ui_panel_attributes: '&ui_component_attributes layout',
  ui_parameter_attributes: '&ui_component_attributes name value',
  ui_select_boolean_attributes: '&ui_select_one_attributes requiredMessage validatorMessage converterMessage',
  ui_select_item_attributes: '&ui_component_attributes itemDisabled itemDescription itemLabel itemValue value',
  ui_select_items_attributes: '&ui_component_attributes value',
  ui_select_many_attributes: '&ui_output_attributes immediate required validator valueChangeListener',
  ui_select_one_attributes: '&ui_output_attributes immediate required validator valueChangeListener',
  user_role_attributes: 'enabledOnUserRole visibleOnUserRole',
  validator_min_max_attributes: 'minimum maximum',
};

export const ENTITY_NAMES: string[] = Object.keys(GROUPS);

export function propertiesOfEntity(name: string): string[] | undefined {
  if (!Object.hasOwn(GROUPS, name)) return undefined;
  const words = GROUPS[name]?.match(/\S+/g) ?? [];
  return words.flatMap((word) => (word.startsWith('&') ? (propertiesOfEntity(word.slice(1)) ?? []) : word));
}
