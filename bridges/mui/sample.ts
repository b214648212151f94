import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import { bundle } from '../shared/bundle.ts';
import type { Project } from '../shared/library.ts';
import { capital, INVOICES, repeat, script } from '../shared/sample-page.ts';

const STATUSES = ['success', 'info', 'warning', 'error'];
const COLORS = ['primary', 'secondary', ...STATUSES];

const row = (content: string): string => `<div className="sample-row">${content}</div>`;
const choice = (label: string, control: string): string =>
  `<FormControlLabel label="${label}" control={<${control} />} />`;

const page = `<CssBaseline />
<AppBar position="static" enableColorOnDark><Toolbar variant="dense"><Typography variant="h6" sx={{ flex: 1 }}>Billing</Typography><Button color="inherit">Sign out</Button></Toolbar></AppBar>
<main className="sample">
<section>
  ${repeat(['contained', 'outlined', 'text'], (variant) => row(repeat(COLORS, (color) => `<Button variant="${variant}" color="${color}">${capital(color)}</Button>`)))}
  ${row('<Button variant="contained" disabled>Disabled</Button><Fab color="primary" size="small">+</Fab><Fab size="small">?</Fab><Link href="#top">A link</Link><Badge color="primary" badgeContent={4}><Avatar>N</Avatar></Badge>')}
  ${row(repeat(COLORS, (color) => `<Chip color="${color}" label="${capital(color)}" clickable />`))}
  ${row('<Chip label="Northwind" onDelete={() => {}} /><Chip label="Draft" color="primary" variant="outlined" clickable /><ToggleButtonGroup size="small" color="primary" value="month"><ToggleButton value="month">Month</ToggleButton><ToggleButton value="year">Year</ToggleButton></ToggleButtonGroup>')}
</section>
<section>
  <TextField label="Customer" defaultValue="Northwind" helperText="As it stands on the invoice." />
  <TextField label="Email" defaultValue="billing@" error helperText="Enter a whole address." />
  <TextField label="Note" variant="filled" />
  <TextField label="Number" variant="standard" defaultValue="INV-2041" disabled />
  ${row(choice('Paid', 'Checkbox defaultChecked') + choice('Sent', 'Checkbox') + choice('Card', 'Radio checked') + choice('Remind', 'Switch defaultChecked') + choice('Repeat', 'Switch') + choice('Fixed', 'Switch checked disabled'))}
  <Slider defaultValue={40} aria-label="Discount" /><Rating defaultValue={3} />
</section>
<section>
  <Card variant="outlined"><Table size="small">
    <TableHead><TableRow><TableCell>Number</TableCell><TableCell>Customer</TableCell></TableRow></TableHead>
    <TableBody>${repeat(INVOICES, ({ number, customer }, index) => `<TableRow hover selected={${index === 1}}><TableCell>${number}</TableCell><TableCell>${customer}</TableCell></TableRow>`)}</TableBody>
  </Table><Pagination count={4} color="primary" sx={{ p: 1 }} /></Card>
  <LinearProgress variant="determinate" value={60} />
  <Tabs value={0}><Tab label="Open" /><Tab label="Paid" /><Tab label="Void" disabled /></Tabs>
  <Stepper activeStep={1}>${repeat(['Draft', 'Send', 'Collect'], (step) => `<Step><StepLabel>${step}</StepLabel></Step>`)}</Stepper>
  <Paper><MenuList><MenuItem selected>As PDF</MenuItem><MenuItem>As CSV</MenuItem></MenuList></Paper>
</section>
<section>
  ${repeat(['standard', 'filled'], (variant) => repeat(STATUSES, (status) => `<Alert variant="${variant}" severity="${status}">${capital(status)}, in an alert.</Alert>`))}
  <SnackbarContent message="The invoice was sent." />
  <Breadcrumbs maxItems={2}>${repeat(['Billing', 'Invoices', 'INV-2041'], (step) => `<Link href="#top">${step}</Link>`)}</Breadcrumbs>
  <Skeleton animation={false} />
</section>
</main>`;

export async function sample(project: Project, files: BridgeFiles): Promise<Sample> {
  const names = new Set(Array.from(page.matchAll(/<([A-Z]\w+)/g), ([, name]) => name));
  const source = `import { createRoot } from 'react-dom/client';
import { createTheme, ThemeProvider } from '@mui/material/styles';
${repeat([...names], (name) => `import ${name} from '@mui/material/${name}';`)}
${files['mui.js']}
// With no node, MUI leaves the scheme's attribute to whoever shows the page.
const app = <ThemeProvider theme={createTheme(skinTheme)} colorSchemeNode={null}>${page}</ThemeProvider>;
createRoot(document.getElementById('app')).render(app);`;
  return {
    head: script('page.js'),
    body: '<div id="app"></div>',
    files: { 'page.js': await bundle(source, 'jsx', project) },
  };
}
