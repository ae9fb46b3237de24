var Js=Object.defineProperty;var Zs=Object.getOwnPropertyDescriptor;var u=(s,t,e)=>()=>{if(e)throw e[0];try{return s&&(t=s(s=0)),t}catch(r){throw e=[r],r}};var j=(s,t,e,r)=>{for(var n=r>1?void 0:r?Zs(t,e):t,i=s.length-1,o;i>=0;i--)(o=s[i])&&(n=(r?o(t,e,n):o(n))||n);return r&&n&&Js(t,e,n),n};var xt,wt,se,Ae,nt,Ee,S,Pe,re,ne=u(()=>{xt=globalThis,wt=xt.ShadowRoot&&(xt.ShadyCSS===void 0||xt.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,se=Symbol(),Ae=new WeakMap,nt=class{constructor(t,e,r){if(this._$cssResult$=!0,r!==se)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(wt&&t===void 0){let r=e!==void 0&&e.length===1;r&&(t=Ae.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),r&&Ae.set(e,t))}return t}toString(){return this.cssText}},Ee=s=>new nt(typeof s=="string"?s:s+"",void 0,se),S=(s,...t)=>{let e=s.length===1?s[0]:t.reduce((r,n,i)=>r+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+s[i+1],s[0]);return new nt(e,s,se)},Pe=(s,t)=>{if(wt)s.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let r=document.createElement("style"),n=xt.litNonce;n!==void 0&&r.setAttribute("nonce",n),r.textContent=e.cssText,s.appendChild(r)}},re=wt?s=>s:s=>s instanceof CSSStyleSheet?(t=>{let e="";for(let r of t.cssRules)e+=r.cssText;return Ee(e)})(s):s});var Qs,Xs,tr,er,sr,rr,St,Te,nr,ir,it,ot,At,Re,k,at=u(()=>{ne();ne();({is:Qs,defineProperty:Xs,getOwnPropertyDescriptor:tr,getOwnPropertyNames:er,getOwnPropertySymbols:sr,getPrototypeOf:rr}=Object),St=globalThis,Te=St.trustedTypes,nr=Te?Te.emptyScript:"",ir=St.reactiveElementPolyfillSupport,it=(s,t)=>s,ot={toAttribute(s,t){switch(t){case Boolean:s=s?nr:null;break;case Object:case Array:s=s==null?s:JSON.stringify(s)}return s},fromAttribute(s,t){let e=s;switch(t){case Boolean:e=s!==null;break;case Number:e=s===null?null:Number(s);break;case Object:case Array:try{e=JSON.parse(s)}catch{e=null}}return e}},At=(s,t)=>!Qs(s,t),Re={attribute:!0,type:String,converter:ot,reflect:!1,useDefault:!1,hasChanged:At};Symbol.metadata??=Symbol("metadata"),St.litPropertyMetadata??=new WeakMap;k=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=Re){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let r=Symbol(),n=this.getPropertyDescriptor(t,r,e);n!==void 0&&Xs(this.prototype,t,n)}}static getPropertyDescriptor(t,e,r){let{get:n,set:i}=tr(this.prototype,t)??{get(){return this[e]},set(o){this[e]=o}};return{get:n,set(o){let l=n?.call(this);i?.call(this,o),this.requestUpdate(t,l,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??Re}static _$Ei(){if(this.hasOwnProperty(it("elementProperties")))return;let t=rr(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(it("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(it("properties"))){let e=this.properties,r=[...er(e),...sr(e)];for(let n of r)this.createProperty(n,e[n])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[r,n]of e)this.elementProperties.set(r,n)}this._$Eh=new Map;for(let[e,r]of this.elementProperties){let n=this._$Eu(e,r);n!==void 0&&this._$Eh.set(n,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let r=new Set(t.flat(1/0).reverse());for(let n of r)e.unshift(re(n))}else t!==void 0&&e.push(re(t));return e}static _$Eu(t,e){let r=e.attribute;return r===!1?void 0:typeof r=="string"?r:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let r of e.keys())this.hasOwnProperty(r)&&(t.set(r,this[r]),delete this[r]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Pe(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,r){this._$AK(t,r)}_$ET(t,e){let r=this.constructor.elementProperties.get(t),n=this.constructor._$Eu(t,r);if(n!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:ot).toAttribute(e,r.type);this._$Em=t,i==null?this.removeAttribute(n):this.setAttribute(n,i),this._$Em=null}}_$AK(t,e){let r=this.constructor,n=r._$Eh.get(t);if(n!==void 0&&this._$Em!==n){let i=r.getPropertyOptions(n),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:ot;this._$Em=n;let l=o.fromAttribute(e,i.type);this[n]=l??this._$Ej?.get(n)??l,this._$Em=null}}requestUpdate(t,e,r,n=!1,i){if(t!==void 0){let o=this.constructor;if(n===!1&&(i=this[t]),r??=o.getPropertyOptions(t),!((r.hasChanged??At)(i,e)||r.useDefault&&r.reflect&&i===this._$Ej?.get(t)&&!this.hasAttribute(o._$Eu(t,r))))return;this.C(t,e,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:r,reflect:n,wrapped:i},o){r&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,o??e??this[t]),i!==!0||o!==void 0)||(this._$AL.has(t)||(this.hasUpdated||r||(e=void 0),this._$AL.set(t,e)),n===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,i]of this._$Ep)this[n]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[n,i]of r){let{wrapped:o}=i,l=this[n];o!==!0||this._$AL.has(n)||l===void 0||this.C(n,void 0,i,l)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(e)):this._$EM()}catch(r){throw t=!1,this._$EM(),r}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};k.elementStyles=[],k.shadowRootOptions={mode:"open"},k[it("elementProperties")]=new Map,k[it("finalized")]=new Map,ir?.({ReactiveElement:k}),(St.reactiveElementVersions??=[]).push("2.1.2")});function De(s,t){if(!ce(s)||!s.hasOwnProperty("raw"))throw Error("invalid template strings array");return Oe!==void 0?Oe.createHTML(t):t}function W(s,t,e=s,r){if(t===v)return t;let n=r!==void 0?e._$Co?.[r]:e._$Cl,i=dt(t)?void 0:t._$litDirective$;return n?.constructor!==i&&(n?._$AO?.(!1),i===void 0?n=void 0:(n=new i(s),n._$AT(s,e,r)),r!==void 0?(e._$Co??=[])[r]=n:e._$Cl=n),n!==void 0&&(t=W(s,n._$AS(s,t.values),n,r)),t}var oe,ke,Et,Oe,ae,O,le,or,q,ct,dt,ce,Ie,ie,lt,Ce,He,B,Me,Le,Ue,de,f,Vr,Gr,v,m,Ne,z,je,pt,Pt,G,K,Tt,Rt,kt,Ot,Be,ar,ze,U=u(()=>{oe=globalThis,ke=s=>s,Et=oe.trustedTypes,Oe=Et?Et.createPolicy("lit-html",{createHTML:s=>s}):void 0,ae="$lit$",O=`lit$${Math.random().toFixed(9).slice(2)}$`,le="?"+O,or=`<${le}>`,q=document,ct=()=>q.createComment(""),dt=s=>s===null||typeof s!="object"&&typeof s!="function",ce=Array.isArray,Ie=s=>ce(s)||typeof s?.[Symbol.iterator]=="function",ie=`[ 	
\f\r]`,lt=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Ce=/-->/g,He=/>/g,B=RegExp(`>|${ie}(?:([^\\s"'>=/]+)(${ie}*=${ie}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Me=/'/g,Le=/"/g,Ue=/^(?:script|style|textarea|title)$/i,de=s=>(t,...e)=>({_$litType$:s,strings:t,values:e}),f=de(1),Vr=de(2),Gr=de(3),v=Symbol.for("lit-noChange"),m=Symbol.for("lit-nothing"),Ne=new WeakMap,z=q.createTreeWalker(q,129);je=(s,t)=>{let e=s.length-1,r=[],n,i=t===2?"<svg>":t===3?"<math>":"",o=lt;for(let l=0;l<e;l++){let a=s[l],c,d,p=-1,g=0;for(;g<a.length&&(o.lastIndex=g,d=o.exec(a),d!==null);)g=o.lastIndex,o===lt?d[1]==="!--"?o=Ce:d[1]!==void 0?o=He:d[2]!==void 0?(Ue.test(d[2])&&(n=RegExp("</"+d[2],"g")),o=B):d[3]!==void 0&&(o=B):o===B?d[0]===">"?(o=n??lt,p=-1):d[1]===void 0?p=-2:(p=o.lastIndex-d[2].length,c=d[1],o=d[3]===void 0?B:d[3]==='"'?Le:Me):o===Le||o===Me?o=B:o===Ce||o===He?o=lt:(o=B,n=void 0);let _=o===B&&s[l+1].startsWith("/>")?" ":"";i+=o===lt?a+or:p>=0?(r.push(c),a.slice(0,p)+ae+a.slice(p)+O+_):a+O+(p===-2?l:_)}return[De(s,i+(s[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),r]},pt=class s{constructor({strings:t,_$litType$:e},r){let n;this.parts=[];let i=0,o=0,l=t.length-1,a=this.parts,[c,d]=je(t,e);if(this.el=s.createElement(c,r),z.currentNode=this.el.content,e===2||e===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(n=z.nextNode())!==null&&a.length<l;){if(n.nodeType===1){if(n.hasAttributes())for(let p of n.getAttributeNames())if(p.endsWith(ae)){let g=d[o++],_=n.getAttribute(p).split(O),I=/([.?@])?(.*)/.exec(g);a.push({type:1,index:i,name:I[2],strings:_,ctor:I[1]==="."?Tt:I[1]==="?"?Rt:I[1]==="@"?kt:K}),n.removeAttribute(p)}else p.startsWith(O)&&(a.push({type:6,index:i}),n.removeAttribute(p));if(Ue.test(n.tagName)){let p=n.textContent.split(O),g=p.length-1;if(g>0){n.textContent=Et?Et.emptyScript:"";for(let _=0;_<g;_++)n.append(p[_],ct()),z.nextNode(),a.push({type:2,index:++i});n.append(p[g],ct())}}}else if(n.nodeType===8)if(n.data===le)a.push({type:2,index:i});else{let p=-1;for(;(p=n.data.indexOf(O,p+1))!==-1;)a.push({type:7,index:i}),p+=O.length-1}i++}}static createElement(t,e){let r=q.createElement("template");return r.innerHTML=t,r}};Pt=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:r}=this._$AD,n=(t?.creationScope??q).importNode(e,!0);z.currentNode=n;let i=z.nextNode(),o=0,l=0,a=r[0];for(;a!==void 0;){if(o===a.index){let c;a.type===2?c=new G(i,i.nextSibling,this,t):a.type===1?c=new a.ctor(i,a.name,a.strings,this,t):a.type===6&&(c=new Ot(i,this,t)),this._$AV.push(c),a=r[++l]}o!==a?.index&&(i=z.nextNode(),o++)}return z.currentNode=q,n}p(t){let e=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(t,r,e),e+=r.strings.length-2):r._$AI(t[e])),e++}},G=class s{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,r,n){this.type=2,this._$AH=m,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=W(this,t,e),dt(t)?t===m||t==null||t===""?(this._$AH!==m&&this._$AR(),this._$AH=m):t!==this._$AH&&t!==v&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Ie(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==m&&dt(this._$AH)?this._$AA.nextSibling.data=t:this.T(q.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:r}=t,n=typeof r=="number"?this._$AC(t):(r.el===void 0&&(r.el=pt.createElement(De(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(e);else{let i=new Pt(n,this),o=i.u(this.options);i.p(e),this.T(o),this._$AH=i}}_$AC(t){let e=Ne.get(t.strings);return e===void 0&&Ne.set(t.strings,e=new pt(t)),e}k(t){ce(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,r,n=0;for(let i of t)n===e.length?e.push(r=new s(this.O(ct()),this.O(ct()),this,this.options)):r=e[n],r._$AI(i),n++;n<e.length&&(this._$AR(r&&r._$AB.nextSibling,n),e.length=n)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let r=ke(t).nextSibling;ke(t).remove(),t=r}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},K=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,r,n,i){this.type=1,this._$AH=m,this._$AN=void 0,this.element=t,this.name=e,this._$AM=n,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=m}_$AI(t,e=this,r,n){let i=this.strings,o=!1;if(i===void 0)t=W(this,t,e,0),o=!dt(t)||t!==this._$AH&&t!==v,o&&(this._$AH=t);else{let l=t,a,c;for(t=i[0],a=0;a<i.length-1;a++)c=W(this,l[r+a],e,a),c===v&&(c=this._$AH[a]),o||=!dt(c)||c!==this._$AH[a],c===m?t=m:t!==m&&(t+=(c??"")+i[a+1]),this._$AH[a]=c}o&&!n&&this.j(t)}j(t){t===m?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},Tt=class extends K{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===m?void 0:t}},Rt=class extends K{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==m)}},kt=class extends K{constructor(t,e,r,n,i){super(t,e,r,n,i),this.type=5}_$AI(t,e=this){if((t=W(this,t,e,0)??m)===v)return;let r=this._$AH,n=t===m&&r!==m||t.capture!==r.capture||t.once!==r.once||t.passive!==r.passive,i=t!==m&&(r===m||n);n&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},Ot=class{constructor(t,e,r){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(t){W(this,t)}},Be={M:ae,P:O,A:le,C:1,L:je,R:Pt,D:Ie,V:W,I:G,H:K,N:Rt,U:kt,B:Tt,F:Ot},ar=oe.litHtmlPolyfillSupport;ar?.(pt,G),(oe.litHtmlVersions??=[]).push("3.3.3");ze=(s,t,e)=>{let r=e?.renderBefore??t,n=r._$litPart$;if(n===void 0){let i=e?.renderBefore??null;r._$litPart$=n=new G(t.insertBefore(ct(),i),i,void 0,e??{})}return n._$AI(s),n}});var pe,A,lr,qe=u(()=>{at();at();U();U();pe=globalThis,A=class extends k{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=ze(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return v}};A._$litElement$=!0,A.finalized=!0,pe.litElementHydrateSupport?.({LitElement:A});lr=pe.litElementPolyfillSupport;lr?.({LitElement:A});(pe.litElementVersions??=[]).push("4.2.2")});var We=u(()=>{});var E=u(()=>{at();U();qe();We()});var Ke=u(()=>{});function Y(s){return(t,e)=>typeof e=="object"?dr(s,t,e):((r,n,i)=>{let o=n.hasOwnProperty(i);return n.constructor.createProperty(i,r),o?Object.getOwnPropertyDescriptor(n,i):void 0})(s,t,e)}var cr,dr,ue=u(()=>{at();cr={attribute:!0,type:String,converter:ot,reflect:!1,hasChanged:At},dr=(s=cr,t,e)=>{let{kind:r,metadata:n}=e,i=globalThis.litPropertyMetadata.get(n);if(i===void 0&&globalThis.litPropertyMetadata.set(n,i=new Map),r==="setter"&&((s=Object.create(s)).wrapped=!0),i.set(e.name,s),r==="accessor"){let{name:o}=e;return{set(l){let a=t.get.call(this);t.set.call(this,l),this.requestUpdate(o,a,s,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,s,l),l}}}if(r==="setter"){let{name:o}=e;return function(l){let a=this[o];t.call(this,l),this.requestUpdate(o,a,s,!0,l)}}throw Error("Unsupported decorator location: "+r)}});function ut(s){return Y({...s,state:!0,attribute:!1})}var Fe=u(()=>{ue();});var Ve=u(()=>{});var J=u(()=>{});var Ge=u(()=>{J();});var Ye=u(()=>{J();});var Je=u(()=>{J();});var Ze=u(()=>{J();});var Qe=u(()=>{J();});var me=u(()=>{Ke();ue();Fe();Ve();Ge();Ye();Je();Ze();Qe()});function mt(){return document.querySelector("home-assistant")?.hass}function y(s){return s.attributes.friendly_name??s.entity_id}function P(s){return s!==void 0&&s.state!=="unavailable"}function Z(s){let t=Number.parseFloat(s?.state??"");return Number.isFinite(t)?t:void 0}function Q(s,t){s.dispatchEvent(new CustomEvent("hass-more-info",{bubbles:!0,composed:!0,detail:{entityId:t}}))}var b,x=u(()=>{"use strict";b="lg_rs232"});function ts(s){let t=Xe.get(s.entities);if(!t){let e=Object.values(s.entities).filter(n=>n.platform===b),r=new Map;for(let n of e)r.set(n.device_id,[...r.get(n.device_id)??[],n]);t={byDevice:r,players:e.filter(n=>ht(s,n.entity_id))},Xe.set(s.entities,t)}return t}function ht(s,t){let e=s.entities[t];return e?.platform===b&&t.startsWith("media_player.")?e.translation_key:void 0}function $(s,t){return ts(s).players.filter(e=>e.translation_key===t).flatMap(e=>s.states[e.entity_id]??[])}function C(s,t){let{compare:e}=new Intl.Collator(s.language,{numeric:!0});return[...t].sort((r,n)=>e(y(r),y(n)))}function F(s,t){return ts(s).byDevice.get(s.entities[t]?.device_id)??[]}function T(s,t,e){let r=F(s,t).find(n=>n.translation_key===e);return r&&s.states[r.entity_id]}function Ht(s,t){let e=s.entities[t];return e?.area_id??s.devices[e?.device_id??""]?.area_id??void 0}function X(s,t){let{panels:e,group_entities:r=[]}=t.attributes;return(e??r).flatMap(n=>s.states[n??""]??[])}var Xe,H=u(()=>{"use strict";x();Xe=new WeakMap});async function pr(s){return await s.loadBackendTranslation("selector",b),s.loadBackendTranslation("common",b)}function V(s){let{language:t}=s;if(Mt?.language!==t){let e=pr(s).catch(()=>(Mt=void 0,s.localize));Mt={language:t,loaded:e}}return Mt.loaded}async function he(s){let t=await V(s);return{...s,localize:(e,r)=>s.localize(e,r)||t(e,r)}}function h(s,t,e){return s.localize(`component.${b}.common.${t}`,e)}function ft(s,t,e){return s.localize(`component.${b}.entity.${t}.${e}.name`)}function Lt(s,t){return s.localize(`component.${b}.selector.key.options.${t}`)||t}function Nt(s,t){return t.attributes.starting_up?h(s,"starting_up"):s.formatEntityState(t)}function gt(...s){return s.filter(Boolean).join(" \xB7 ")}var Mt,w=u(()=>{"use strict";x()});function Ut(s,t){return t.map(e=>h(s,`problem_${e}`)).join(", ")}function Dt(s,t){return T(s,t.entity_id,"problem")?.attributes.problems}function jt(s,t){if(t.state==="unavailable")return["unavailable"];if(t.attributes.missing)return["silent"];if(t.state!=="on"||t.attributes.starting_up)return[];let r=F(s,t.entity_id).some(({entity_id:n})=>{let i=s.states[n];return i?.attributes.device_class==="problem"&&i.state==="on"})?["fault"]:[];return T(s,t.entity_id,"signal")?.state==="off"&&r.push("no_signal"),r}var It,yt=u(()=>{"use strict";H();w();It={unavailable:"mdi:lan-disconnect",silent:"mdi:help-circle",dark:"mdi:monitor-off",no_signal:"mdi:signal-off",wrong_layout:"mdi:view-grid-plus",fault:"mdi:alert",too_hot:"mdi:thermometer-alert"}});function Bt(s,t,e){let r=i=>Q(i.target,t.entity_id),n=It[e[0]??"fault"];return f`
    <button class="title" @click=${r}>
      ${zt(n,y(t),Ut(s,e))}
    </button>
  `}function zt(s,t,e){return f`
    <span class="badge"><ha-icon icon=${s}></ha-icon></span>
    <span class="lines">
      <span class="primary">${t}</span>
      <span class="secondary">${e}</span>
    </span>
  `}function qt(s,t){if(!t.length)return m;let e=f`
    <details>
      <summary>${h(s,"show_all",{count:t.length})}</summary>
      <div class="rows">${t.slice(fe)}</div>
    </details>
  `;return f`
    <div class="problems" role="group" aria-label=${h(s,"needs_attention")}>
      <div class="rows">${t.slice(0,fe)}</div>
      ${t.length>fe?e:m}
    </div>
  `}var fe,Wt,ge=u(()=>{"use strict";E();x();yt();w();fe=3;Wt=S`
  .problems .rows {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    gap: 8px;
  }
  .problems .lines > * {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .problems .badge {
    color: var(--error-color);
  }
  .problems summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`});var tt,Kt=u(()=>{"use strict";E();tt=S`
  :host {
    --active: var(--state-media_player-active-color, var(--primary-color));
    --active-fill: color-mix(in srgb, var(--active) 20%, transparent);
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    --small: var(--ha-font-size-s, 12px);
    --mdc-icon-size: 22px;
    display: block;
  }
  * {
    box-sizing: border-box;
  }
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 12px;
  }
  ha-icon {
    display: flex;
    flex: none;
    pointer-events: none;
  }
  button,
  select,
  summary {
    padding: 0;
    border: none;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  :disabled {
    color: var(--disabled-text-color);
    cursor: not-allowed;
    opacity: 1;
  }

  header,
  .title,
  .message {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .title {
    flex: 1;
    min-width: 0;
    color: inherit;
    text-align: start;
    text-decoration: none;
  }
  .badge {
    padding: 7px;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 20%, transparent);
    color: var(--state-inactive-color);
  }
  .badge.active {
    color: var(--active);
  }
  .lines {
    display: grid;
    line-height: 1.4;
  }
  .primary,
  .secondary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .primary {
    font-weight: 500;
  }
  .secondary {
    font-size: var(--small);
  }
  .message {
    overflow-wrap: anywhere;
  }
  .message ha-icon {
    color: var(--warning-color);
  }

  .control {
    min-width: 44px;
    min-height: 44px;
    background-color: var(--fill);
    transition: background-color 120ms;
    touch-action: manipulation;
  }
  button.control {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:active {
    background-color: color-mix(in srgb, var(--active) 35%, transparent);
  }
  .power {
    border-radius: 50%;
  }

  .menu {
    position: relative;
    display: grid;
    align-items: center;
  }
  .menu select {
    width: 100%;
    padding-inline: 44px 36px;
    appearance: none;
    text-overflow: ellipsis;
  }
  .menu option {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  .menu ha-icon {
    position: absolute;
    inset-inline-start: 12px;
  }
  .menu ha-icon:last-child {
    inset-inline: auto 10px;
  }
  .menu :disabled ~ ha-icon {
    color: var(--disabled-text-color);
  }

  @media (prefers-reduced-motion: no-preference) {
    .busy > ha-icon:first-of-type {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    .control {
      border: 1px solid;
    }
  }
`});var et,es=u(()=>{"use strict";E();me();x();ge();yt();H();Kt();w();et=class extends A{constructor(){super(...arguments);this.repairs=[]}static{this.styles=[tt,Wt,S`
      h2 {
        margin: 0;
        font-size: inherit;
        font-weight: 500;
      }
      .fine .badge {
        color: var(--success-color);
      }
    `]}setConfig(){}getGridOptions(){return{columns:"full",rows:"auto"}}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(e=>e()).catch(()=>{}),this.subscription=void 0}shouldUpdate(){return this.hass!==void 0}updated(){let{hass:e}=this;if(V(e),this.isConnected&&e.user?.is_admin&&!this.subscription){let r="repairs_issue_registry_updated";this.subscription=e.connection.subscribeEvents(()=>this.readRepairs(),r),this.readRepairs()}}render(){let{hass:e}=this,r=[...this.repairs.map(o=>this.repairRow(o)),...this.displayRows()],n=f`
      <div class="title fine">${zt("mdi:check",h(e,"no_problems"),"")}</div>
    `,i=f`<h2>${h(e,"needs_attention")}</h2>${qt(e,r)}`;return f`<ha-card>${r.length?i:n}</ha-card>`}async readRepairs(){let{hass:e}=this,[{issues:r}]=await Promise.all([e.callWS({type:"repairs/list_issues"}),e.loadBackendTranslation("issues",b)]);this.repairs=r.filter(n=>n.domain===b&&!n.ignored)}repairRow({translation_key:e,translation_placeholders:r}){let n=`component.${b}.issues.${e}.title`,i=this.hass.localize(n,r??{});return f`
      <a class="title" href="/config/repairs">
        ${zt("mdi:wrench",i,h(this.hass,"open_repairs"))}
      </a>
    `}displayRows(){let{hass:e}=this,r=$(e,"wall").map(o=>Dt(e,o)),n=new Map($(e,"display").map(o=>{let l=r.flatMap(c=>c?.[o.entity_id]??[]),a=jt(e,o);return[o,[...new Set([...a,...l])]]})),i=[...n.keys()].filter(o=>n.get(o)?.length);return C(e,i).map(o=>Bt(e,o,n.get(o)??[]))}};j([Y({attribute:!1})],et.prototype,"hass",2),j([ut()],et.prototype,"repairs",2)});function ss(s){let t=C(s,$(s,"wall")),e=C(s,$(s,"display")),r=new Set(t.flatMap(d=>X(s,d))),n=e.filter(d=>!r.has(d)&&!s.entities[d.entity_id]?.hidden),i=(d,p,g)=>({id:`area.${d??""}`,name:p,icon:g??"mdi:television",displays:n.filter(_=>Ht(s,_.entity_id)===d)}),o=Object.values(s.areas).map(d=>i(d.area_id,d.name,d.icon)),l=!t.length&&!o.some(d=>d.displays.length),a=i(void 0,h(s,l?"displays":"other_displays"),null),c=[...o,a].filter(d=>d.displays.length);return{walls:t,displays:e,singles:n,areas:c}}function st(s,t){return t.flatMap(e=>{let r=T(s,e.entity_id,"timers");return r?.attributes.start_time?r.entity_id:[]})}var ye=u(()=>{"use strict";H();w()});function R(s,t=1){return{type:"grid",cards:s,column_span:t}}function bt(s){return s.replace(".","-")}function is(s){return{action:"navigate",navigation_path:bt(s)}}function M(s,t,e){return{type:"heading",heading:s,icon:t,tap_action:e&&is(e)}}function os(s){return{type:"custom:lg-rs232-remote",entity:s.entity_id}}function as(s){return{columns:s.some(t=>t.length>hr)?12:6}}function ls(s){let t=as(s.map(y));return s.map(e=>({type:"tile",entity:e.entity_id,state_content:["state","source"],tap_action:is(e.entity_id),icon_tap_action:{action:"toggle"},grid_options:t}))}function ve(s){return R(ls(s),vt)}function cs(s){return R([{type:"custom:lg-rs232-attention"}],s)}function ds(s,{singles:t}){let e=C(s,$(s,"all_displays")).map(({entity_id:n})=>({type:"tile",entity:n,name:{type:"device"},icon_tap_action:{action:"toggle"}}));if(t.length<=ns||!e.length)return[];let r=ft(s,"media_player","all_displays");return[R([M(r,"mdi:monitor-multiple"),...e])]}function ps(s,t){let{entity_id:e,attributes:r}=t,n=Math.min(Math.ceil((r.columns??1)/fr),vt),i=s.areas[Ht(s,e)??""],o=M(i?.name??h(s,"video_wall"),"mdi:view-grid",e);return R([o,{type:"custom:lg-rs232-wall",entity:e}],n)}function us(s,t){return t.singles.length<=ns?t.areas.flatMap(({name:e,icon:r,displays:n})=>n.map(i=>R([M(e,r,i.entity_id),os(i)]))):t.areas.map(({id:e,name:r,icon:n,displays:i})=>{let o=[M(r,n,e),...ls(i.slice(0,rs))];if(i.length>rs){let l=h(s,"show_all",{count:i.length});o.push({...M(l,"mdi:dots-horizontal",e),heading_style:"subtitle"})}return R(o)})}function ms(s,{walls:t,singles:e}){let r=[...t,...e].flatMap(c=>{let d=t.includes(c)?"hottest_panel":"temperature",p=T(s,c.entity_id,d);return p?{entity:p.entity_id,name:y(c)}:[]}),n=({entity:c})=>Z(s.states[c])??0,i=[...r].sort((c,d)=>n(d)-n(c)).slice(0,ur),o=s.config.components.includes("history")?[{type:"trend-graph"}]:[],l=i.length>3?as(i.map(({name:c})=>c)):{columns:12},a=r.filter(c=>i.includes(c)).map(c=>({type:"tile",...c,features:o,grid_options:l}));return a.length?[R([M(h(s,"temperatures"),"mdi:thermometer"),...a])]:[]}function hs(s,{walls:t,singles:e}){let n=[...t.flatMap(i=>st(s,X(s,i)).slice(0,1)),...st(s,e)].slice(0,mr);return n.length?[R(fs(s,n))]:[]}function fs(s,t){if(!t.length)return[];let e={type:"calendar",initial_view:"listWeek",entities:t,grid_options:{rows:7}};return[M(h(s,"opening_hours"),"mdi:calendar-clock"),e]}function gs(s,t){return[R([M(h(s,"remote"),"mdi:remote-tv"),os(t)]),{strategy:{type:"custom:lg-rs232-settings",entity:t.entity_id}}]}function ys(s,t){let e=i=>i.includes("sensor."),r=`${y(t)} `,n=F(s,t.entity_id).filter(i=>!i.hidden&&!/^(media_player|remote|calendar)\./.test(i.entity_id)).flatMap(i=>s.states[i.entity_id]??[]).map(i=>({entity:i.entity_id,name:y(i).replace(r,"")})).sort((i,o)=>Number(e(i.entity))-Number(e(o.entity)));return R([M(h(s,"settings"),"mdi:tune"),{type:"entities",entities:n,show_header_toggle:!1},...fs(s,st(s,[t]))])}var ns,rs,ur,mr,hr,fr,vt,vs=u(()=>{"use strict";x();H();w();ye();ns=6,rs=12,ur=6,mr=4,hr=14,fr=4,vt=3});function Ft(s,t,e){return{type:"sections",title:s,path:t,max_columns:vt,sections:e}}function yr(s){let t={text:h(s,"add_display"),appearance:"filled",variant:"brand",tap_action:{action:"navigate",navigation_path:"/config/integrations/dashboard/add?domain=lg_rs232"}},e={type:"empty-state",content_only:!0,icon:"mdi:television",title:h(s,"no_displays"),content:h(s,"no_displays_description"),buttons:s.user?.is_admin?[t]:[]};return{type:"panel",title:h(s,"displays"),cards:[e]}}function vr(s,t){let e=[...t.walls.map(i=>ps(s,i)),...us(s,t),...ds(s,t),...ms(s,t),...hs(s,t)],r=e.reduce((i,o)=>i+o.column_span,0),n=Math.min(r,vt);return{...Ft(h(s,"displays"),"overview",[cs(n),...e]),max_columns:n}}function br(s,{displays:t,walls:e,areas:r}){return[...t.map(n=>Ft(y(n),bt(n.entity_id),gs(s,n))),...e.map(n=>Ft(y(n),bt(n.entity_id),[ve(X(s,n))])),...r.map(n=>Ft(n.name,bt(n.id),[ve(n.displays)]))].map(n=>({...n,subview:!0}))}function bs(s){let t=ss(s);return!t.displays.length&&!t.walls.length?{views:[yr(s)]}:{views:[vr(s,t),...br(s,t)]}}function _s(s){let t=$(s,"display");return JSON.stringify([t.map(y),$(s,"wall").map(({attributes:e})=>[e.columns,e.panels]),st(s,t)])}var $s,Vt,Gt,xs=u(()=>{"use strict";x();H();w();ye();vs();$s="",Vt=class extends HTMLElement{static{this.noEditor=!0}static getCreateSuggestions(t){return{title:h(t,"dashboard"),icon:"mdi:television"}}static shouldRegenerate(t,e,r){return(["entities","devices","areas","localize"].some(o=>e[o]!==r[o])||_s(e)!==_s(r))&&JSON.stringify(bs(r))!==$s}static async generate(t,e){let r=bs(await he(e));return $s=JSON.stringify(r),r}},Gt=class extends HTMLElement{static async generate({entity:t},e){let r=e.states[t];return r?ys(await he(e),r):{cards:[]}}}});var L,rt,D,Yt=u(()=>{L={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},rt=s=>(...t)=>({_$litDirective$:s,values:t}),D=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,r){this._$Ct=t,this._$AM=e,this._$Ci=r}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}}});var _i,ws,_r,Ss,As=u(()=>{U();({I:_i}=Be),ws=s=>s.strings===void 0,_r={},Ss=(s,t=_r)=>s._$AH=t});var _t,Es=u(()=>{U();Yt();As();_t=rt(class extends D{constructor(s){if(super(s),s.type!==L.PROPERTY&&s.type!==L.ATTRIBUTE&&s.type!==L.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!ws(s))throw Error("`live` bindings can only contain a single expression")}render(s){return s}update(s,[t]){if(t===v||t===m)return t;let e=s.element,r=s.name;if(s.type===L.PROPERTY){if(t===e[r])return v}else if(s.type===L.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(r))return v}else if(s.type===L.ATTRIBUTE&&e.getAttribute(r)===t+"")return v;return Ss(s),t}})});var be=u(()=>{Es()});var N,_e=u(()=>{"use strict";E();me();be();x();H();w();N=class extends A{constructor(){super(...arguments);this.config={};this.pending={}}static getStubConfig(e){return{entity:C(e,$(e,this.role))[0]?.entity_id??""}}static getConfigForm(){let e=mt();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:b,domain:"media_player"},include_entities:e&&$(e,this.role).map(n=>n.entity_id)}}},{name:"name",selector:{text:{}}}]}}setConfig(e){this.config=e}get entityId(){return String(this.config.entity??"")}shownDevices(){return[this.entityId]}shouldUpdate(e){let{hass:r}=this;if(!r)return!1;V(r);let n=e.get("hass");if(!n||e.size>1)return!0;let i=o=>n.states[o]!==r.states[o];return n.entities!==r.entities||n.localize!==r.localize||n.formatEntityState!==r.formatEntityState||i(this.entityId)||this.shownDevices().some(o=>F(r,o).some(l=>i(l.entity_id)))}render(){let{hass:e,entityId:r}=this,{role:n}=this.constructor,i=e.states[r];return i&&ht(e,r)===n?f`<ha-card>${this.renderPlayer(i)}</ha-card>`:f`
      <ha-card>
        <div class="message" role="alert">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <span>${r&&h(e,i?"entity_not_suitable":"entity_not_found",{entity:r})} ${h(e,`choose_${n}`)}</span>
        </div>
      </ha-card>
    `}call(e,r,n={}){let[i="",o=""]=e.split(".");return this.hass.callService(i,o,{entity_id:r,...n}).then(()=>!0,()=>!1)}setPending(e,r){this.pending={...this.pending,[e]:r}}async showUntilDone(e,r,n){this.setPending(e,r),await n,this.pending[e]===r&&this.setPending(e,void 0)}renderHeader(e,r){let{hass:n}=this,{source:i,starting_up:o}=e.attributes,l=e.state==="on"||o===!0,a=Lt(n,"power"),c=()=>{let d=l?"media_player.turn_off":"media_player.turn_on";this.showUntilDone("power",d,this.call(d,e.entity_id))};return f`
      <header role="none">
        <button class="title" @click=${()=>Q(this,e.entity_id)}>
          <span class="badge ${l?"active":""}"><ha-icon icon=${r}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name||y(e)}</span>
            <span class="secondary" aria-live="polite">
              ${gt(Nt(n,e),l&&!o&&i)}
            </span>
          </span>
        </button>
        <button
          class="control power ${o||this.pending.power?"busy":""}"
          aria-label=${a}
          title=${a}
          aria-pressed=${l}
          ?disabled=${!P(e)}
          @click=${c}
        >
          <ha-icon icon="mdi:power"></ha-icon>
        </button>
      </header>
    `}renderSources(e){let{source:r,source_list:n,starting_up:i}=e.attributes;return n?.length?this.renderMenu({label:this.hass.localize("ui.card.media_player.source"),icon:"mdi:import",value:r,options:n,disabled:!P(e)||e.state==="off"&&!i,choose:o=>this.call("media_player.select_source",e.entity_id,{source:o})}):m}renderMenu(e){let{label:r,options:n,format:i=String}=e,o=this.pending[r]??e.value,l=n.some(c=>c===o),a=c=>{let d=c.target.value;this.showUntilDone(r,d,e.choose(d))};return f`
      <div class="menu ${this.pending[r]?"busy":""}">
        <select
          class="control"
          aria-label=${r}
          title=${r}
          ?disabled=${e.disabled}
          @change=${a}
        >
          <option value="" disabled hidden .selected=${_t(!l)}>${r}</option>
          ${n.map(c=>f`
              <option value=${c} .selected=${_t(c===o)}>${i(c)}</option>
            `)}
        </select>
        <ha-icon icon=${e.icon}></ha-icon>
        <ha-icon icon="mdi:menu-down"></ha-icon>
      </div>
    `}};j([Y({attribute:!1})],N.prototype,"hass",2),j([ut()],N.prototype,"config",2),j([ut()],N.prototype,"pending",2)});var $r,xr,Jt,Ps=u(()=>{"use strict";$r=["Enter"," "],xr=["pointerup","pointercancel","keyup","visibilitychange"],Jt=class{constructor(t){this.sentByPointer=!1;this.release=()=>this.current?.abort();t.addController(this)}hostDisconnected(){this.release()}handle(t,e){let r=t.currentTarget;if(!r.disabled)if(t.type==="click")(!this.sentByPointer||t.detail===0)&&e(),this.sentByPointer=!1;else if(t instanceof KeyboardEvent){if(!$r.includes(t.key))return;t.preventDefault(),t.repeat||this.repeat(r,e)}else t instanceof PointerEvent&&t.button===0&&(this.sentByPointer=!0,this.repeat(r,e))}async repeat(t,e){this.release();let r=new AbortController;this.current=r;let{signal:n}=r;for(let l of xr)addEventListener(l,this.release,{signal:n,capture:!0});addEventListener("blur",this.release,{signal:n}),t.addEventListener("focusout",this.release,{signal:n}),t.addEventListener("pointerleave",this.release,{signal:n});let i=performance.now()+15e3,o=450;for(;!n.aborted&&!t.disabled&&performance.now()<i;){let[l]=await Promise.all([e(),new Promise(a=>setTimeout(a,o))]);if(!l)break;o=150}r.abort()}}});function Rs(s){return s.filter(t=>!Ar.has(t))}var Ts,Zt,$e,xe,wr,Sr,Ar,ks,Os=u(()=>{"use strict";Ts=["up","left","right","down"],Zt=["up","left","ok","right","down"],$e=["home","menu","back","exit"],xe={digits:["1","2","3","4","5","6","7","8","9","dash","0"],channels:["channel_down","channel_up"],playback:["rewind","play","pause","stop","forward"],colors:["red","green","yellow","blue"]},wr=["power","power_on","power_off"],Sr=["mute","volume_down","volume_up"],Ar=new Set([wr,Sr,Zt,$e,...Object.values(xe)].flat());ks={up:"mdi:chevron-up",down:"mdi:chevron-down",left:"mdi:chevron-left",right:"mdi:chevron-right",home:"mdi:home-outline",menu:"mdi:cog-outline",back:"mdi:arrow-u-left-top",exit:"mdi:close",mute:"mdi:volume-off",volume_down:"mdi:volume-minus",volume_up:"mdi:volume-plus",dash:"mdi:minus",rewind:"mdi:rewind",play:"mdi:play",pause:"mdi:pause",stop:"mdi:stop",forward:"mdi:fast-forward"}});var Cs,Hs=u(()=>{"use strict";E();Cs=S`
  .repeats {
    /* Or a finger that drifts would scroll the page, and end the hold. */
    touch-action: none;
    -webkit-touch-callout: none;
  }

  .navigation {
    display: grid;
    grid-template:
      "home pad menu" 1fr
      "back pad exit" 1fr / 44px minmax(0, 192px) 44px;
    justify-content: space-evenly;
    margin-block: 4px;
    direction: ltr;
  }
  .navigation > .control {
    height: 44px;
    border-radius: 50%;
  }
  [data-key="home"] { grid-area: home; }
  [data-key="menu"] { grid-area: menu; }
  [data-key="back"] { grid-area: back; align-self: end; }
  [data-key="exit"] { grid-area: exit; align-self: end; }

  .pad {
    --mdc-icon-size: 30px;
    display: grid;
    grid-area: pad;
    grid-template:
      ".    up   .    " 1fr
      "left ok   right" 1fr
      ".    down .    " 1fr / 1fr 1fr 1fr;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--fill);
  }
  .pad .control {
    border-radius: 50%;
    background-color: transparent;
  }
  [data-key="up"] { grid-area: up; }
  [data-key="down"] { grid-area: down; }
  [data-key="left"] { grid-area: left; }
  [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .sound {
    display: flex;
    gap: 12px;
  }
  .sound > .control {
    flex: 1;
  }
  .rocker {
    display: grid;
    flex: 4;
    grid-template-columns: 1fr 48px 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
  }
  .rocker .control {
    background-color: transparent;
  }

  summary {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    min-height: 40px;
    margin-block: -4px;
    color: var(--secondary-text-color);
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary ha-icon {
    rotate: 180deg;
  }
  .keys {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
    margin-top: 12px;
  }
  .digits,
  .others {
    grid-auto-flow: row;
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .digits {
    font-weight: 500;
  }
  [data-key="0"] {
    grid-column: 2;
  }
  .others .control,
  .colors .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .colors .control {
    box-shadow: inset 0 -4px var(--key-color);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`});function Rr(s){s.repeat&&s.key==="Enter"&&s.preventDefault()}var Er,Pr,Tr,Qt,Ms=u(()=>{"use strict";E();_e();x();Kt();w();Ps();Os();Hs();Er=8,Pr=1024,Tr=[...Ts,"volume_up","volume_down"];Qt=class extends N{constructor(){super(...arguments);this.hold=new Jt(this)}static{this.role="display"}static{this.styles=[tt,Cs]}getCardSize(){return 9}getGridOptions(){return{columns:12,rows:"auto",min_columns:9}}renderPlayer(e){return f`
      ${this.renderHeader(e,e.state==="on"?"mdi:television":"mdi:television-off")}
      ${this.renderPad(e)} ${this.renderSound(e)} ${this.renderSources(e)}
      ${this.renderFolded(e)}
    `}renderPad(e){return Zt.some(r=>this.pressFor(e,r))?f`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${h(this.hass,"direction_pad")}>
          ${Zt.map(r=>this.renderKey(e,r))}
        </div>
        ${$e.map(r=>this.renderKey(e,r))}
      </div>
    `:m}renderSound(e){if(!this.pressFor(e,"volume_up"))return m;let{volume_level:r}=e.attributes,n=h(this.hass,"volume");return f`
      <div class="sound" role="group" aria-label=${n}>
        <div class="rocker">
          ${this.renderKey(e,"volume_down")}
          <output aria-label=${n}>
            ${r===void 0?m:Math.round(r*100)}
          </output>
          ${this.renderKey(e,"volume_up")}
        </div>
        ${this.renderKey(e,"mute")}
      </div>
    `}renderFolded(e){let{keys:r=[]}=e.attributes,n=Object.entries({...xe,others:Rs(r)}).filter(([,i])=>i.some(o=>r.includes(o)));return n.length?f`
      <details>
        <summary>${h(this.hass,"more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${n.map(([i,o])=>f`<div class="keys ${i}">${o.map(l=>this.renderKey(e,l))}</div>`)}
      </details>
    `:m}renderKey(e,r){let n=this.pressFor(e,r);if(!n)return m;let{starting_up:i,is_volume_muted:o}=e.attributes,[l,a]=[Lt(this.hass,r),ks[r]],c=Tr.includes(r)&&(d=>this.hold.handle(d,n));return f`
      <button
        class="control ${c?"repeats":""}"
        data-key=${r}
        aria-label=${l}
        title=${a?l:m}
        aria-pressed=${(r==="mute"?o:void 0)??m}
        ?disabled=${!P(e)||e.state==="off"||i}
        @click=${c||n}
        @pointerdown=${c||m}
        @keydown=${c||Rr}
        @contextmenu=${c?d=>d.preventDefault():m}
      >
        ${a?f`<ha-icon icon=${a}></ha-icon>`:l}
      </button>
    `}pressFor({entity_id:e,attributes:r},n){let{keys:i=[],supported_features:o=0,is_volume_muted:l}=r;if(o&Pr&&(n==="volume_up"||n==="volume_down"))return()=>this.call(`media_player.${n}`,e);if(o&Er&&n==="mute"){let a={is_volume_muted:!l};return()=>this.call("media_player.volume_mute",e,a)}if(i.includes(n))return()=>this.call(`${b}.send_key`,e,{key:n})}}});var Ls,kr,$t,Ns=u(()=>{U();Yt();Ls="important",kr=" !"+Ls,$t=rt(class extends D{constructor(s){if(super(s),s.type!==L.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((t,e)=>{let r=s[e];return r==null?t:t+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(s,[t]){let{style:e}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let r of this.ft)t[r]==null&&(this.ft.delete(r),r.includes("-")?e.removeProperty(r):e[r]=null);for(let r in t){let n=t[r];if(n!=null){this.ft.add(r);let i=typeof n=="string"&&n.endsWith(kr);r.includes("-")||i?e.setProperty(r,i?n.slice(0,-11):n,i?Ls:""):e[r]=n}}return v}})});var we=u(()=>{Ns()});var Or,Is,Us=u(()=>{U();Yt();Or={},Is=rt(class extends D{constructor(){super(...arguments),this.ot=Or}render(s,t){return t()}update(s,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((r,n)=>r===this.ot[n]))return v}else if(this.ot===t)return v;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}})});var Ds=u(()=>{Us()});function Xt({column:s,row:t,columns:e,rows:r}){return $t({gridArea:`${t+1} / ${s+1} / span ${r} / span ${e}`})}function Cr(s){let[t="",e="",...r]=s.replaceAll(/\s/g,""),n=e+r.join("");return t+(n.match(/\d/)??n.match(/\p{Lu}/u)??[e])[0]}function js(s,t){let{player:e,temperature:r,...n}=t;return Is([e,r,JSON.stringify(n),s.localize,s.formatEntityState],()=>e?Mr(s,t,e):Hr(s,t))}function Hr(s,{place:t}){let e=h(s,"panel_removed");return f`
    <div class="panel removed" style=${Xt(t)} role="img" aria-label=${e} title=${e}>
      <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${e}</span></span>
    </div>
  `}function Mr(s,t,e){let{problems:r,picture:n,temperature:i}=t,[o]=r,l=e.state==="on"&&!e.attributes.starting_up,a=l?e.attributes.source:void 0,c=Z(i),d=i&&c!==void 0&&s.formatEntityState(i),[p,g]=[Nt(s,e),Ut(s,r)],_=n&&h(s,"shared_picture",{...n}),I=e.attributes.starting_up?"mdi:timer-sand":"mdi:power",ee=o?It[o]:!a&&!l&&I;return f`
    <button
      class="panel ${l?"lit":""} ${n?"shared":""} ${o?"problem":""}"
      style=${Xt(t.place)}
      tabindex=${t.tabStop?0:-1}
      aria-label=${y(e)}
      title=${gt(y(e),g,p,a,d,_)}
      @click=${Ys=>Q(Ys.target,e.entity_id)}
    >
      <span class="name">${y(e)}</span>
      <span class="status">
        ${ee?f`<ha-icon icon=${ee}></ha-icon>`:m}
        <span>${g||a||p}</span>
        ${ee?m:f`<span class="short">${Cr(a??p)}</span>`}
      </span>
      <span class="details">
        <span>${gt(o?a??p:a&&p,d)}</span>
        <span class="short">${c===void 0?m:`${Math.round(c)}\xB0`}</span>
      </span>
    </button>
  `}var Bs=u(()=>{"use strict";E();Ds();we();x();yt();w()});var zs,qs=u(()=>{"use strict";E();zs=S`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --dark-panel: color-mix(in srgb, var(--primary-text-color) 8%, var(--card-background-color));
    --gap: clamp(2px, 12px / var(--columns), 6px);
    --width: min(100cqw, max(var(--columns) * 64px, 110vh * var(--columns) / var(--rows)));
    --height: max(30px, var(--width) / var(--columns) * 9 / 16);
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(18px, 1fr));
    grid-template-rows: repeat(var(--rows), var(--height));
    gap: var(--gap);
    width: var(--width);
    margin-inline: auto;
    padding: 1px;
    direction: ltr;
  }
  .picture,
  .panel {
    border-radius: calc(var(--gap) + 2px);
  }
  .picture {
    background: var(--dark-panel);
    outline: 1px solid var(--state-inactive-color);
  }
  .lit > .picture {
    background: var(--active-fill);
    outline-color: var(--active);
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    background: var(--dark-panel);
    line-height: 1.35;
  }
  .panel.lit {
    background: var(--active-fill);
  }
  .panel:where(.lit).shared {
    background: none;
  }
  .panel.problem {
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
    outline: 2px solid var(--error-color);
    outline-offset: -2px;
  }
  .panel.problem ha-icon {
    color: var(--error-color);
  }
  .panel.removed {
    border: 1px dashed;
    background: none;
    color: var(--secondary-text-color);
  }
  .frame .grid button.panel:is(:hover, :focus-visible) {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }

  .panel > span {
    max-width: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .panel span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .panel > .name {
    font-size: inherit;
    font-weight: 500;
  }
  .status,
  .details {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
  }
  .short {
    display: none;
  }

  /* As a panel shrinks it drops its name, and then its words. Its tooltip keeps them all. */
  @container (height < 54px) {
    .panel > .name {
      display: none;
    }
    .panel > span {
      padding-inline: 1px;
      font-size: 11px;
      line-height: 1.2;
    }
    .panel .details > span:not(.short),
    .panel .status > ha-icon + span {
      display: none;
    }
    .details .short {
      display: block;
    }
  }
  @container (width < 48px) {
    .panel > span {
      padding: 0;
      font-size: 10px;
    }
    .panel .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
      font-weight: 500;
      text-overflow: clip;
    }
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
  }
  .controls > * {
    flex: auto;
    min-width: 0;
  }
  .controls select {
    field-sizing: content;
  }
  .identify {
    padding-inline: 12px;
  }
  /* Its label sets its least width, so that a long one moves Identify to a row of its own. */
  .slider {
    position: relative;
    flex-grow: 3;
  }
  .slider input {
    position: absolute;
    width: 100%;
    height: 44px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background:
      linear-gradient(to right, var(--active-fill) var(--filled), transparent 0),
      var(--fill);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y;
  }
  .slider input::-webkit-slider-thumb {
    width: 4px;
    height: 44px;
    appearance: none;
    opacity: 0;
  }
  .slider input::-moz-range-thumb {
    width: 4px;
    opacity: 0;
  }
  .slider > span {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 44px;
    padding-inline: 12px;
    pointer-events: none;
  }
  .slider .secondary {
    flex: 1;
    font-size: inherit;
  }
  .slider .level {
    width: 3ch;
    text-align: end;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }
`});function Nr(s,{column:t,row:e}){let[r,n]=[t-s.column,e-s.row];return r>=0&&r<s.columns&&n>=0&&n<s.rows}function Ir(s,t){let e={ArrowLeft:-1,ArrowRight:1,ArrowUp:-t,ArrowDown:t}[s.key];if(!e)return;s.preventDefault();let r=[...s.currentTarget.querySelectorAll(".panel")],n=r.indexOf(s.target)+e;for(;r[n]?.matches(".removed");)n+=e;r[n]?.focus()}var Lr,te,Ws=u(()=>{"use strict";E();be();we();_e();x();ge();yt();H();Kt();w();Bs();qs();Lr=16;te=class extends N{static{this.role="wall"}static{this.styles=[tt,Wt,zs]}getCardSize(){return 8}getGridOptions(){return{columns:"full",rows:"auto",min_columns:9}}shownDevices(){let t=this.hass.states[this.entityId]?.attributes.panels??[];return[this.entityId,...t.filter(e=>e!==null)]}renderPlayer(t){let e=this.entity("layout")?.attributes.pictures??[],r=this.panels(t,e),n=r.flatMap(({player:i,problems:o})=>i&&o.length?Bt(this.hass,i,o):[]);return f`
      ${this.renderHeader(t,"mdi:view-grid")} ${this.renderGrid(t,r,e)}
      ${qt(this.hass,n)}
      <div class="controls">${this.renderLayouts()} ${this.renderSources(t)}</div>
      <div class="controls">${this.renderBacklight()} ${this.renderIdentify()}</div>
    `}entity(t){return T(this.hass,this.entityId,t)}panels(t,e){let{hass:r}=this,{columns:n=1,panels:i=[]}=t.attributes,o=Dt(r,t),l=c=>o&&P(c)?o[c.entity_id]??[]:jt(r,c),a=i.findIndex(c=>c&&r.states[c]);return i.map((c,d)=>{let p=c??"",g=r.states[p],_={column:d%n,row:Math.floor(d/n),columns:1,rows:1};return{place:_,player:g,temperature:T(r,p,"temperature"),problems:g?l(g):[],picture:e.find(I=>Nr(I,_)),tabStop:i.length<=Lr||d===a}})}renderGrid(t,e,r){let{columns:n,rows:i}=t.attributes;return!n||!i?m:f`
      <div class="frame">
        <div
          class="grid ${t.state==="on"?"lit":""}"
          role="group"
          aria-label=${h(this.hass,"panels")}
          style=${$t({"--columns":n,"--rows":i})}
          @keydown=${o=>Ir(o,n)}
        >
          ${r.map(o=>f`<div class="picture" style=${Xt(o)}></div>`)}
          ${e.map(o=>js(this.hass,o))}
        </div>
      </div>
    `}renderLayouts(){let t=this.entity("layout");return t?this.renderMenu({label:ft(this.hass,"select","layout"),icon:"mdi:view-dashboard-outline",value:t.state,options:t.attributes.options??[],format:e=>this.hass.formatEntityState(t,e),disabled:!P(t),choose:e=>this.call("select.select_option",t.entity_id,{option:e})}):m}renderBacklight(){let t=this.entity("backlight");if(!t)return m;let{min:e=0,max:r=100}=t.attributes,n=Z(t)?.toString(),i=this.pending.backlight??n,o=ft(this.hass,"number","backlight"),l=p=>p.target.value,a=p=>this.setPending("backlight",p===(n??String(e))?void 0:p),c=p=>{let g=this.call("number.set_value",t.entity_id,{value:Number(p)});this.showUntilDone("backlight",p,g)},d=100*(Number(i??e)-e)/(r-e);return f`
      <div class="slider" style=${$t({"--filled":`${d}%`})}>
        <input
          type="range"
          aria-label=${o}
          aria-valuetext=${i??this.hass.formatEntityState(t)}
          min=${e}
          max=${r}
          .value=${_t(i??String(e))}
          ?disabled=${!P(t)}
          @input=${p=>a(l(p))}
          @change=${p=>c(l(p))}
        />
        <span aria-hidden="true">
          <ha-icon icon="mdi:brightness-6"></ha-icon>
          <span class="secondary">${o}</span>
          <span class="level">${i}</span>
        </span>
      </div>
    `}renderIdentify(){let t=this.entity("identify");if(!t)return m;let e=()=>{this.pending.identify||this.showUntilDone("identify","running",this.call("button.press",t.entity_id))};return f`
      <button
        class="control identify ${this.pending.identify?"busy":""}"
        ?disabled=${!P(t)}
        @click=${e}
      >
        <ha-icon icon="mdi:crosshairs-question"></ha-icon>${h(this.hass,"identify")}
      </button>
    `}}});var Dr={};function Se(s,t){let e=r=>{let n=mt();return n?h(n,r):""};return{get name(){return e(s)||t},get description(){return e(`${s}_description`)}}}function Fs(s,t,e){customElements.define(s,t);let r=(n,i)=>ht(n,i)===t.role?{config:{type:`custom:${s}`,entity:i}}:null;window.customCards??=[],window.customCards.push(Object.assign(e,{type:s,preview:!0,getEntitySuggestion:r}))}function Vs(){let s=mt();s?.config?V(s):document.querySelector("home-assistant")&&setTimeout(Vs,Ur)}var Ks,Ur,Gs=u(()=>{"use strict";es();xs();x();H();Ms();w();Ws();Ks="ll-strategy-dashboard-lg-rs232",Ur=250;customElements.get(Ks)||(Fs("lg-rs232-remote",Qt,Se("remote_card","LG display remote")),Fs("lg-rs232-wall",te,Se("wall_card","LG video wall")),customElements.define("lg-rs232-attention",et),customElements.define("ll-strategy-section-lg-rs232-settings",Gt),customElements.define(Ks,Vt),window.customStrategies??=[],window.customStrategies.push(Object.assign(Se("dashboard","LG displays"),{type:"lg-rs232",strategyType:"dashboard"})),Vs())});var jr=document.querySelector("home-assistant"),Br=jr?customElements.whenDefined("home-assistant"):Promise.resolve();Br.then(()=>Promise.resolve().then(()=>(Gs(),Dr)));
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
